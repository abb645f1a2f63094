import { escapeXml } from '../base/xmlText';
import { withoutFormula, writeCsv } from './csv';

/** A table as plain text, ready to be written in another form. */
export interface TextTable {
  /** It is empty for a table with no heading row. */
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly isRightAligned: (column: number) => boolean;
}

/** Gives every row the same number of cells, each on one line. */
function normalise({ head, rows }: TextTable): { head: string[]; rows: string[][] } {
  const count = Math.max(head.length, ...rows.map((cells) => cells.length));
  const fill = (cells: readonly string[]): string[] =>
    Array.from({ length: count }, (_, column) =>
      (cells[column] ?? '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim(),
    );
  return { head: fill(head), rows: rows.map(fill) };
}

/** Escapes everything that could start inline markup, a formula or a link. */
const markdownText = (text: string): string =>
  text.replace(/[\\`*_[\]|&~$@]|<(?![\d ])|:(?=\/\/|[a-z_]+:)|(?<=www)\./gi, '\\$&');

/** Writes a table in GitHub Flavored Markdown, section 4.10. */
export function writeMarkdown(table: TextTable): string {
  const { head, rows } = normalise(table);
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  return [
    head.map(markdownText),
    head.map((_, column) => (table.isRightAligned(column) ? '---:' : '---')),
    ...rows.map((cells) => cells.map(markdownText)),
  ]
    .map(line)
    .join('');
}

const MATH_SYMBOLS = {
  '<': '<',
  '>': '>',
  '|': '|',
  '−': '-',
  '≤': '\\leq',
  '≥': '\\geq',
  '≈': '\\approx',
  '±': '\\pm',
  '×': '\\times',
  '·': '\\cdot',
  '√': '\\surd',
  '→': '\\rightarrow',
  '°': '^\\circ',
  '′': "'",
  '²': '^2',
  '³': '^3',
  '⁴': '^4',
  '⁵': '^5',
  '⁻': '^-',
  ᵏ: '^k',
  '₀': '_0',
  Δ: '\\Delta',
  Σ: '\\Sigma',
  Ω: '\\Omega',
  α: '\\alpha',
  β: '\\beta',
  δ: '\\delta',
  θ: '\\theta',
  λ: '\\lambda',
  μ: '\\mu',
  µ: '\\mu',
  ν: '\\nu',
  π: '\\pi',
  ρ: '\\rho',
  σ: '\\sigma',
  φ: '\\varphi',
  ω: '\\omega',
};

const LATEX_SYMBOLS = new Map<string, string>([
  ...[...'#$%&_{}'].map((symbol) => [symbol, `\\${symbol}`] as const),
  // At the start of a row, these two would be read as options of the line break before it.
  ...[...'[*'].map((symbol) => [symbol, `{${symbol}}`] as const),
  ...Object.entries(MATH_SYMBOLS).map(([symbol, math]) => [symbol, `\\ensuremath{${math}}`] as const),
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['`', '\\textasciigrave{}'],
  ['"', '\\texttt{"}'],
  ['\u00a0', '~'],
  ['–', '--'],
]);

const latexText = (text: string): string =>
  [...text]
    .map(
      (symbol, index, all) =>
        LATEX_SYMBOLS.get(symbol) ?? (symbol === '-' && all[index + 1] === '-' ? '-{}' : symbol),
    )
    .join('');

/** Writes a `tabular` environment that needs no package. */
export function writeLatex(table: TextTable): string {
  const { head, rows } = normalise(table);
  const line = (cells: readonly string[]): string => `${cells.map(latexText).join(' & ')} \\\\`;
  const isBeyondLatin = /[^ -\u017f\u2013-\u2026]/u.test([head, ...rows].map(line).join(''));
  return [
    ...(isBeyondLatin
      ? [
          '% Some of this text is not in the Latin alphabet. Use XeLaTeX or LuaLaTeX, with a font that has it.',
        ]
      : []),
    `\\begin{tabular}{${head.map((_, column) => (table.isRightAligned(column) ? 'r' : 'l')).join('')}}`,
    '\\hline',
    ...(table.head.length > 0 ? [line(head), '\\hline'] : []),
    ...rows.map(line),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}

/** Writes a table with inline styles, which is what Word takes from the clipboard. */
export function writeHtml(table: TextTable): string {
  const { head, rows } = normalise(table);
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells
      .map(
        (text, column) =>
          `<${tag} style="padding:2pt 6pt;border-bottom:1px solid #999;text-align:${table.isRightAligned(column) ? 'right' : 'left'}">${escapeXml(text)}</${tag}>`,
      )
      .join('')}</tr>`;
  return `<table style="border-collapse:collapse">${table.head.length > 0 ? line(head, 'th') : ''}${rows.map((cells) => line(cells, 'td')).join('')}</table>`;
}

const allRows = (table: TextTable): string[][] => {
  const { head, rows } = normalise(table);
  return table.head.length > 0 ? [head, ...rows] : rows;
};

/** The plain-text form that goes on the clipboard beside the rich text. */
export const writeTabSeparated = (table: TextTable): string =>
  allRows(table)
    .map((cells) => `${cells.map(withoutFormula).join('\t')}\n`)
    .join('');

export const TABLE_WRITERS = {
  markdown: writeMarkdown,
  latex: writeLatex,
  csv: (table: TextTable): string => writeCsv(allRows(table)),
};
