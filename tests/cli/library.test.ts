import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'heliosync-'));
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', maxBuffer: 1e8 });
const [, example, printed] = /```js\n([^]*?)```[^]*?```text\n([^]*?)```/.exec(
  readFileSync('docs/library.md', 'utf8'),
);

// The package as npm would install it: its manifest and the folders that it lists, with no dependency beside it.
beforeAll(() => {
  for (const path of ['package.json', ...JSON.parse(readFileSync('package.json', 'utf8')).files])
    cpSync(path, join(project, 'node_modules/heliosync', path), { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

test('the manual’s example prints what the manual says', () => {
  writeFileSync(join(project, 'example.mjs'), example);
  expect(node('example.mjs')).toBe(printed);
});

test('the example has types, and a misspelt key has none', () => {
  writeFileSync(
    join(project, 'example.mts'),
    `${example}\nassess(parseDesign({})).elements.inclinationDeg;\n// @ts-expect-error\nassess(parseDesign({})).elements.inclination;`,
  );
  expect(
    node(
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      'example.mts',
    ),
  ).toBe('');
});

test('assess returns what run --json prints', () => {
  const path = resolve('tests/fixtures/stored/design-v1.json');
  const script = `import { assess } from 'heliosync'; console.log(JSON.stringify(assess(${readFileSync(path, 'utf8')}), null, 2));`;
  expect(node('--input-type=module', '-e', script)).toBe(
    node('node_modules/heliosync/dist/cli/heliosync.js', 'run', path, '--json'),
  );
});

test('envelope returns what envelope --json prints', () => {
  const design = JSON.stringify({ format: 'heliosync-design', version: 1, orbit: { inclinationDeg: 60 } });
  writeFileSync(join(project, 'design.json'), design);
  const script = `import { envelope } from 'heliosync'; console.log(JSON.stringify(envelope(${design}), null, 2));`;
  expect(node('--input-type=module', '-e', script)).toBe(
    node('node_modules/heliosync/dist/cli/heliosync.js', 'envelope', 'design.json', '--json'),
  );
});
