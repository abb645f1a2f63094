import JSZip from 'jszip';

/**
 * Patches the output of pptxgenjs, which repeats shape ids, lists slide masters that it never writes, and
 * cannot dash a single series of a chart.
 */
export async function repairDeck(bytes: ArrayBuffer): Promise<Blob> {
  const zip = await JSZip.loadAsync(bytes);
  const rewrite = async (names: RegExp, change: (xml: string) => string): Promise<void> => {
    for (const file of zip.file(names)) zip.file(file.name, change(await file.async('string')));
  };
  await rewrite(/^ppt\/slides\/slide\d+\.xml$/, (xml) => {
    let id = 0;
    return xml.replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`);
  });
  await rewrite(/^\[Content_Types\]\.xml$/, (xml) =>
    xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, name: string) =>
      zip.file(name) ? entry : '',
    ),
  );
  await rewrite(/^ppt\/charts\/chart\d+\.xml$/, (xml) =>
    xml.replace(
      /(<c:v>(?:Lower limit|Upper limit|Limit|\d+-year rule)<\/c:v>.*?<a:ln w=")\d+(.*?<a:prstDash val=")\w+/gs,
      (_, head: string, middle: string) => `${head}9525${middle}dash`,
    ),
  );
  return zip.generateAsync({
    type: 'blob',
    compression: 'DEFLATE',
    mimeType: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  });
}
