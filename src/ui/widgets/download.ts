import { useDesign } from '../../store/designStore';
import { warn } from '../../store/pageStore';

/** A file name that every system accepts. */
const fileStem = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 90)
    .toLowerCase() || 'design';

/** Downloads a file named after the design, with an optional suffix that says what it contains. */
export function download(content: BlobPart, extension: string, suffix = ''): void {
  const href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' }),
  );
  const name = `${fileStem(`${useDesign.getState().design.name.slice(0, 60)} ${suffix}`)}.${extension}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const errorMessage = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Wraps an export in a handler that reports any error to the user. */
export const withExportErrors = (work: () => Promise<void>) => (): void =>
  void work().catch((error: unknown) => warn(`Nothing was exported. ${errorMessage(error)}`));

/** Lets the page paint and handle a click on Cancel. A timer would be throttled in a background tab. */
export const yieldToBrowser = (): Promise<unknown> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(null);
  });
