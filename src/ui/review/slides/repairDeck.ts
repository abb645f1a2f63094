import JSZip from 'jszip';
import { at } from '../../../base/math';
import type { ChartPatch } from './deckChart';

/** Corrects a chart, and adds what the library cannot write: the x axis's format, and a style for each line. */
function repairChart(xml: string, { xFormat, lines }: ChartPatch): string {
  let series = 0;
  return (
    xml
      // These elements belong to a category axis, and a scatter chart has two value axes.
      .replace(/<c:(auto|lblAlgn|noMultiLvlLbl) [^>]*>/g, '')
      .replace(
        /<c:crosses(At)? [^>]*>(\s*<c:crossBetween [^>]*>)?/g,
        '<c:crosses val="min"/><c:crossBetween val="midCat"/>',
      )
      .replace(
        /(<c:valAx>.*?)<c:numFmt [^>]*>/s,
        (_, head: string) => `${head}<c:numFmt formatCode="${xFormat}" sourceLinked="0"/>`,
      )
      // An empty value would be plotted as zero.
      .replace(/<c:pt idx="\d+"><c:v><\/c:v><\/c:pt>/g, '')
      .replace(/(<c:ser>.*?<a:ln w=")\d+(.*?<a:prstDash val=")\w+/gs, (_, head: string, middle: string) => {
        const { widthPt, dash } = at(lines, series++);
        return `${head}${Math.round(12_700 * widthPt)}${middle}${dash}`;
      })
  );
}

/**
 * Makes the output of pptxgenjs valid Office Open XML. `charts` has an entry for each chart, in the order of the
 * slides. One departure from the schema stays: `notesMasterIdLst` follows `sldIdLst`, because the library's authors
 * report that PowerPoint asks to repair the deck otherwise.
 */
export async function repairDeck(bytes: ArrayBuffer, charts: readonly ChartPatch[]): Promise<Blob> {
  const zip = await JSZip.loadAsync(bytes);
  const rewrite = async (names: RegExp, change: (xml: string, index: number) => string): Promise<void> => {
    const files = zip.file(names).sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    for (const [index, file] of files.entries())
      zip.file(file.name, change(await file.async('string'), index));
  };
  await rewrite(/^ppt\/slide(Layout|Master)?s\/[^/]+\.xml$/, (xml) => {
    let id = 0;
    return xml
      .replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`)
      .replace(/<\/a:solidFill><\/p:bgPr>/g, '</a:solidFill><a:effectLst/></p:bgPr>');
  });
  // The library lists a slide master for each slide, but writes only one.
  await rewrite(/^\[Content_Types\]\.xml$/, (xml) =>
    xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, name: string) =>
      zip.file(name) ? entry : '',
    ),
  );
  await rewrite(/^ppt\/charts\/chart\d+\.xml$/, (xml, index) => repairChart(xml, at(charts, index)));
  return zip.generateAsync({
    type: 'blob',
    compression: 'DEFLATE',
    mimeType: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  });
}
