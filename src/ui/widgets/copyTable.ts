import { refuse } from '../../base/InputError';
import { at } from '../../base/math';
import { TABLE_WRITERS, writeHtml, writeTabSeparated, type TextTable } from '../../files/tableText';

/** Returns what a cell shows: its text, the value of a field, and the meaning of a status mark. */
function textOfNode(node: Node): string {
  if (node instanceof HTMLInputElement) return node.value;
  if (node instanceof SVGElement) return node.role === 'img' ? `${node.ariaLabel}: ` : '';
  if (node instanceof HTMLElement && node.matches('[data-not-copied], button.icon')) return '';
  return node instanceof Text ? node.data : [...node.childNodes].map(textOfNode).join('');
}

function readTable({ rows, tHead }: HTMLTableElement): TextTable {
  const texts = [...rows].map(({ cells }) =>
    [...cells].map((cell) => textOfNode(cell).replace(/ {2,}/g, ' ')),
  );
  const hasHead = tHead !== null || Boolean(rows[0]?.querySelector('[scope=col]'));
  const lastCells = rows[rows.length - 1]?.cells;
  return {
    head: hasHead ? at(texts, 0) : [],
    rows: texts.slice(Number(hasHead)),
    isRightAligned: (column) =>
      Boolean(lastCells?.[column] && getComputedStyle(lastCells[column]).textAlign === 'right'),
  };
}

/** The copy event also works on a page from a file or a plain HTTP server, which have no clipboard API. */
function copyByEvent(parts: Record<string, string>): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    for (const [type, text] of Object.entries(parts)) event.clipboardData?.setData(type, text);
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}

export async function copyTable(
  element: HTMLTableElement,
  form: 'latex' | 'markdown' | 'html',
): Promise<void> {
  const table = readTable(element);
  const parts: Record<string, string> =
    form === 'html'
      ? { 'text/html': writeHtml(table), 'text/plain': writeTabSeparated(table) }
      : { 'text/plain': TABLE_WRITERS[form](table) };
  try {
    const blobs = Object.entries(parts).map(([type, text]) => [type, new Blob([text], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    if (!copyByEvent(parts)) refuse('The browser did not allow the page to use the clipboard.');
  }
}
