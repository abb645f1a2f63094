import { expect, test } from 'vitest';
import {
  TABLE_WRITERS,
  writeHtml,
  writeLatex,
  writeMarkdown,
  writeTabSeparated,
} from '../../src/files/tableText';

const tableWith = (text) => ({
  head: ['ID', 'Limit'],
  rows: [[text, '≤ 5°']],
  isRightAligned: (column) => column === 1,
});

test('Markdown keeps a user’s text as text', () => {
  expect(writeMarkdown(tableWith('a|b *c* <i>[d](http://e)\n`f` $g$ \\'))).toBe(
    '| ID | Limit |\n| --- | ---: |\n| a\\|b \\*c\\* \\<i>\\[d\\](http\\://e) \\`f\\` \\$g\\$ \\\\ | ≤ 5° |\n',
  );
});

test('LaTeX keeps a user’s text as text, and writes symbols as mathematics', () => {
  expect(writeLatex(tableWith('[1] 5% & \\input{x}_#$ --~^')).split('\n')).toEqual([
    '\\begin{tabular}{lr}',
    '\\hline',
    'ID & Limit \\\\',
    '\\hline',
    '{[}1] 5\\% \\& \\textbackslash{}input\\{x\\}\\_\\#\\$ -{}-\\textasciitilde{}\\textasciicircum{} & \\ensuremath{\\leq} 5\\ensuremath{^\\circ} \\\\',
    '\\hline',
    '\\end{tabular}',
    '',
  ]);
});

test('rich text and spreadsheets keep a user’s text as text', () => {
  expect(writeHtml(tableWith('<img src=x>'))).toContain('>&#60;img src=x&#62;</td>');
  expect(writeTabSeparated(tableWith('=1+1\t2'))).toBe("ID\tLimit\n'=1+1 2\t≤ 5°\n");
  expect(TABLE_WRITERS.csv(tableWith('@a,"b"'))).toBe('ID,Limit\r\n"\'@a,""b""",≤ 5°\r\n');
});
