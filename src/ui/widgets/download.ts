import { useDesign } from '../../store/designStore';
import { warn } from '../../store/pageStore';

/** A file name that every system accepts. */
const fileStem = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 90)
    .toLowerCase() || 'design';

/** Saves a file named after the design and, if given, after what part of it this is. */
export function download(content: BlobPart, extension: string, part = ''): void {
  const href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' }),
  );
  const name = `${fileStem(`${useDesign.getState().design.name.slice(0, 60)} ${part}`)}.${extension}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const faultText = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs an export, and says so if it fails. */
export const exporting = (work: () => Promise<void>) => (): void =>
  void work().catch((error: unknown) => warn(`Nothing was exported. ${faultText(error)}`));

/** Lets the page paint and take a click on Cancel. A timer would crawl in a background tab. */
export const breathe = (): Promise<unknown> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(null);
  });
