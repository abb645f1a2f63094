import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../fixture';
import { catalogue, tle } from '../madeUpSatellite';
import { CELESTRAK, CUT_MSFC, MSFC } from '../madeUpSolarFiles';
import { jsonPaths } from './jsonPaths';

const BIN = 'dist/cli/heliosync.js';
// The command needs no environment variable, and some of them slow the start of Node.
const heliosync = (args, input = '') =>
  spawnSync(process.execPath, [BIN, ...args], { env: {}, input, encoding: 'utf8', maxBuffer: 1e8 });
const design = (fields) => JSON.stringify({ format: 'heliosync-design', version: 1, ...fields });

test('run --json has an entry for each whole day', () => {
  const json = JSON.parse(heliosync(['run', '-', '--json'], design()).stdout);
  expect(json.timeline.map(({ day }) => day)).toEqual([...Array(366).keys()]);
  expect(json.timeline[0].ltanHours).toBeCloseTo(22.5, 9);
  expect(json.reentryDay).toBeNull();
  expect(json.correction.localTimeShiftMin).toBeCloseTo(7.861, 3);
});

test('run prints a readable summary', () => {
  const { stdout, status } = heliosync(['run', 'tests/fixtures/stored/design-v1.json']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Télédétection[^]*Inclination +97\.9000°/);
});

test.each([
  [['run', '-'], design({ orbit: { altitudeKm: 6500 } }), 'orbit.altitudeKm'],
  [['run', '-', '--json'], '{\n  oops', 'line 2'],
  [['run', 'missing.json'], '', 'missing.json'],
  [['run'], '', 'one file'],
  [['run', '-', '--jsno'], '', '--jsno'],
  [['fly'], '', 'fly'],
  [['--port', 'x'], '', '--port'],
])('%j exits with 2 and one line that names the cause', (args, input, cause) => {
  const { status, stdout, stderr } = heliosync(args, input);
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toContain(cause);
});

test('with no command it serves the app', async () => {
  const server = spawn(process.execPath, [BIN, '--port', '0', '--no-open']);
  onTestFinished(() => void server.kill());
  const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(address)).text()).toContain('<title>Heliosync</title>');
});

test('import picks an object by number or name, and reports what it skipped', () => {
  const file = `${catalogue(3)}\n${tle().slice(0, -5)}`;
  for (const object of ['2', 'sat 1']) {
    const { stdout, stderr, status } = heliosync(['import', '-', '--object', object], file);
    expect([status, JSON.parse(stdout).name]).toEqual([0, 'SAT 1']);
    expect(stderr).toMatch(/skipped line 11/);
  }
  expect(heliosync(['import', '-'], file)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/--object: 3 objects/),
  });
});

test('records that share every name but not an orbit are chosen by position in the file', () => {
  const file = `${tle()}\n${tle({ motion: '15.20000000' })}`;
  expect(heliosync(['import', '-', '--object', '56'], file).stderr).toMatch(/"56#2" for .* at 50\d km/);
  const { orbit } = JSON.parse(heliosync(['import', '-', '--object', '56#2'], file).stdout);
  expect(orbit.altitudeKm).toBeLessThan(520);
});

function temporaryFile(content) {
  const folder = mkdtempSync(join(tmpdir(), 'heliosync-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'input');
  writeFileSync(path, content);
  return path;
}

test('import --into reads either file from standard input, prints the design and leaves its file alone', () => {
  const mine = design({ name: 'Mine', orbit: { altitudeKm: 510 } });
  const [designPath, solarPath] = [mine, MSFC].map(temporaryFile);
  const { status, stdout, stderr } = heliosync(['import', solarPath, '--into', designPath]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/now uses .*MSFC forecast whose table starts in Jan 2026/);
  expect(JSON.parse(stdout)).toMatchObject({
    ...JSON.parse(mine),
    solarData: { forecast: { '2027-01': [197, 207, 227, 10, 20, 30] } },
  });
  expect(heliosync(['import', '-', '--into', designPath], MSFC)).toMatchObject({ status: 0, stdout });
  expect(heliosync(['import', solarPath, '--into', '-'], mine)).toMatchObject({ status: 0, stdout });
  expect(readFileSync(designPath, 'utf8')).toBe(mine);
});

test('two imports in a pipeline give a design with both the observations and the forecast', () => {
  const { solarData } = JSON.parse(
    [MSFC, CELESTRAK].reduce(
      (piped, solar) => heliosync(['import', temporaryFile(solar), '--into', '-'], piped).stdout,
      design(),
    ),
  );
  expect(solarData.source).toMatch(/observations to Sep 2026; .*starts in Jan 2026/);
  expect(solarData).toMatchObject({
    observed: { '2026-09': [90, 7] },
    forecast: { '2027-01': expect.any(Array) },
  });
});

const INTO = ['--into', 'tests/fixtures/stored/design-v1.json'];

test.each([
  ['a cut-off solar file', INTO, CUT_MSFC, /line 52: .*cut off/],
  ['an element set with --into', INTO, tle(), /orbital elements, which make a design/],
  ['a solar file without --into', [], MSFC, /--into DESIGN/],
  ['standard input for both files', ['--into', '-'], MSFC, /--into: Only one/],
  ['a missing design', ['--into', 'missing.json'], MSFC, /missing\.json/],
  ['--object with --into', [...INTO, '--object', '1'], MSFC, /--object: .*--into/],
])('import refuses %s with status 2 and one line that names the cause', (_, flags, input, cause) => {
  const { status, stdout, stderr } = heliosync(['import', '-', ...flags], input);
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(cause);
});

test('export takes a span and a step', () => {
  const { stdout } = heliosync(
    ['export', '-', '--format', 'oem', '--start', '2027-04-01', '--days', '2', '--step', '3600'],
    design(),
  );
  expect(stdout.match(/^2027-04/gm)).toHaveLength(49);
  expect(heliosync(['export', '-', '--format', 'kml'], design())).toMatchObject({ status: 2, stdout: '' });
});

test('a file given to the wrong command is pointed to the right one', () => {
  expect(heliosync(['run', '-'], tle())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"import"'),
  });
  expect(heliosync(['import', '-'], design())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"run"'),
  });
});

test.each([
  [0, { requirements: { lowestAltitudeKm: 300 } }, /Pass +Minimum altitude/],
  [1, { requirements: { lowestAltitudeKm: 300, eclipseMin: 1 } }, /FAIL +Eclipse duration/],
  [2, { requirements: { eclipseMin: 'short' } }, /requirements.eclipseMin/],
])('check exits with %i', (status, fields, words) => {
  const done = heliosync(['check', '-'], design(fields));
  expect(done.status).toBe(status);
  expect(done.stdout + done.stderr).toMatch(words);
});

const AT_RISK = 'tests/fixtures/verdicts/disposal-probability.json';

test.each([
  [0, []],
  [1, ['--strict']],
])('for a design at risk, check exits with %i given the flags %j', (status, flags) => {
  expect(heliosync(['check', AT_RISK, ...flags])).toMatchObject({
    status,
    stdout: expect.stringMatching(/Pass +Disposal time.*AT RISK, probability [45]\d%/),
  });
});

test('check --strict exits with 0 once the disposal burn is sized for 95% confidence', () => {
  const confident = design({
    ...JSON.parse(fixture('verdicts/disposal-probability.json')),
    disposalConfidencePercent: 95,
  });
  const { status, stdout } = heliosync(['check', '-', '--strict'], confident);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Pass +Disposal time/);
  expect(stdout).not.toContain('AT RISK');
});

// Each case lists the keys that commit 6a5aa00 printed for it. Keys may be added, but never removed or renamed.
test.each(JSON.parse(fixture('stored/released-json-keys.json')))(
  '$args prints every released JSON key for $name',
  ({ args: [command, ...flags], design: fields, paths }) => {
    const printed = jsonPaths(JSON.parse(heliosync([command, '-', ...flags], design(fields)).stdout));
    expect(paths.filter((path) => !printed.includes(path))).toEqual([]);
  },
);

test('the server outlives a rebuild of the files under it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'heliosync-'));
  cpSync('dist/cli', join(folder, 'cli'), { recursive: true });
  cpSync('dist/app/index.html', join(folder, 'app/index.html'));
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  const server = spawn(process.execPath, [join(folder, 'cli/heliosync.js'), '--port', '0', '--no-open']);
  onTestFinished(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
  rmSync(join(folder, 'app/index.html'));
  expect((await fetch(address)).status).toBe(404);
  writeFileSync(join(folder, 'app/index.html'), 'rebuilt');
  expect(await (await fetch(address)).text()).toBe('rebuilt');
});

test('solve prints proposed changes whose designs pass check, and an empty list when there is none', () => {
  const failing = design({
    model: 'full',
    orbit: { altitudeKm: 480 },
    requirements: { lowestAltitudeKm: 500 },
  });
  const { remedies } = JSON.parse(heliosync(['solve', '-', '--json'], failing).stdout);
  expect(remedies[0].summary).toMatch(/^Change the altitude to 5\d\d km: a coarser GSD/);
  expect(heliosync(['check', '-'], JSON.stringify(remedies[0].design)).status).toBe(0);
  const locked = heliosync(['solve', '-', '--json', '--lock', 'altitude'], failing);
  expect([locked.status, JSON.parse(locked.stdout).remedies]).toEqual([0, []]);
});

test('check --table prints the compliance matrix alone, with the usual exit status', () => {
  const input = design({
    requirements: { lowestAltitudeKm: 450 },
    requirementIds: { lowestAltitudeKm: 'MIS_1' },
  });
  const { stdout, status } = heliosync(['check', '-', '--table', 'csv'], input);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^ID,Requirement,Limit,Worst value,Margin,Probability,Status\r\n.*MIS_1,Minimum altitude,≥ 450 km,3\d\d\.\d km,−\d+\.\d km,<1%,Fail\r\n$/s,
  );
  expect(heliosync(['check', '-', '--table', 'latex'], input).stdout).toContain('MIS\\_1 & Minimum altitude');
  expect(JSON.parse(heliosync(['run', '-', '--json'], input).stdout).requirements.at(-1).id).toBe('MIS_1');
  expect(heliosync(['check', '-', '--table', 'word'], input)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--table'),
  });
});

test('envelope prints a sentence and a row for each node time', () => {
  const input = design({ model: 'full', orbit: { inclinationDeg: 51.6 }, requirements: { resolutionM: 3 } });
  const [{ fromKm, toKm, upperLimit }] = JSON.parse(heliosync(['envelope', '-', '--json'], input).stdout)
    .nodeTimes[0].ranges;
  expect(upperLimit).toBe('resolutionM');
  expect(heliosync(['envelope', '-'], input).stdout).toContain(
    `Any launch between ${fromKm} and ${toKm} km, at 22:30, meets every requirement.`,
  );
});

test('import --into appends sites, and names what it did not read on standard error', () => {
  const input = design({ sites: [{ name: 'Alder Roof', latitudeDeg: 1, longitudeDeg: 2 }] });
  const { stdout, stderr, status } = heliosync(
    ['import', 'tests/fixtures/sites/station-array.json', '--into', '-'],
    input,
  );
  expect([status, JSON.parse(stdout).sites[1]]).toEqual([
    0,
    { name: 'Alder Roof (2)', kind: 'station', latitudeDeg: 48.25, longitudeDeg: 11.5, maskDeg: 20 },
  ]);
  expect(stderr).toMatch(/added 1 ground station[^]*not read: id, altitude/);
  expect(heliosync(['import', 'tests/fixtures/sites/places.kml'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--into'),
  });
});

test.each(['app', 'cli', 'lib'])('the %s build carries the licences of what it bundles', (folder) => {
  const names = folder === 'app' ? ['three', 'mediabunny', '@fontsource-variable/inter', 'pako'] : ['zod'];
  const notices = readFileSync(`dist/${folder}/third-party-notices.txt`, 'utf8');
  for (const name of names) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
