import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../src/base/InputError';
import { runToEnd } from '../../src/base/job';
import { writePassesCsv } from '../../src/files/exports/passes';
import { isSiteFile, readSites } from '../../src/files/sites';
import { assessmentOf } from '../helpers';
import { csv, OMM, tle } from '../madeUpSatellite';

const read = (text) => readSites(Buffer.from(text), 'station');
const KIRUNA = { name: 'Kiruna', kind: 'station', latitudeDeg: 67.88, longitudeDeg: -21.07, maskDeg: 5 };
const point = (coordinates, properties = { name: 'Kiruna' }) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});

test.each([
  'name,latitude,longitude\nKiruna,67.88,-21.07',
  'Kiruna, 67.88, -21.07',
  'Kiruna\t67.88\t−21.07\r\n\r\n',
  '\ufeffOur stations\n\nLon (deg);Lat (deg);Station name;Notes\n-21,07;67,88;Kiruna;north\n;;;',
  '"Name","Lat","Lng"\n"Kiruna","67°52′48″ N","21.07 W"',
  'X,Y,name\n338.93,67.88,Kiruna',
  'Station Name,Station Longitude,Station Latitude\nKiruna,-21.07,67.88',
  'name,lat,,lon,\nKiruna,67.88,N,21.07,W',
  'Name,POINT_X,POINT_Y\nKiruna,-21.07,67.88',
  'name,lat,lon\nlon,lat,name\n-21.07,67.88,Kiruna',
  JSON.stringify({
    type: 'FeatureCollection',
    features: [point([-21.07, 67.88, 400], { NAME: 'Kiruna', type: 'antenna' })],
  }),
  JSON.stringify(point([-21.07, 67.88])),
])('form %# gives the same site', (text) =>
  expect(read(text)).toMatchObject({ sites: [KIRUNA], errors: [] }),
);

test('a bad row is named, and the rest load', () => {
  const { sites, errors } = read(
    'name,lat,lon,kind,mask\nA,95,0,,\nB,1,2,Target,10\nC,1,5,2,5,x\nD,,3\nE,1,2,moon',
  );
  expect(sites).toMatchObject([{ name: 'B', kind: 'target', maskDeg: 10 }]);
  expect(errors).toEqual(
    [/^line 2: .*90°/, /^line 4: .*6 cells/, /^line 5: .*latitude/, /^line 6: kind/].map((form) =>
      expect.stringMatching(form),
    ),
  );
  expect(read(JSON.stringify([point([1, 2]), { type: 'LineString', coordinates: [] }])).errors).toEqual([
    'feature 2: The feature is a LineString, not a point.',
  ]);
});

test('what cannot be read as degrees is refused', () => {
  expect(() =>
    read(JSON.stringify({ crs: { properties: { name: 'EPSG:3857' } }, features: [point([10, 20])] })),
  ).toThrow(/WGS 84/);
  expect(() => read('Kiruna,67,88,21,07')).toThrow(/5 cells/);
  expect(() => read('lat,latitude\n1,2')).toThrow(/one latitude column/);
});

test.each(['', 'name,lat,lon\n'])('a name that looks like a header is a name, under %j', (header) => {
  const names = ['York', 'X1', 'Y1', 'Y', 'Lat 30N', 'Site Y', 'Yap'];
  const { sites, errors } = read(header + names.map((name, index) => `${name},${index},20`).join('\n'));
  expect([sites.map(({ name }) => name), errors]).toEqual([names, []]);
});

test('columns whose order is in doubt are refused', () => {
  for (const header of ['Name;Länge;Breite', 'Name;Easting84;Northing84'])
    expect(() => read(`${header}\nMadrid;-4,25;40,43`)).toThrow(/which column is which/);
  expect(() => read('40.43,-4.25,80')).toThrow(/three numbers and no name/);
  expect(read('7,40.43,-4.25').sites).toMatchObject([{ name: '7', latitudeDeg: 40.43 }]);
});

test('no row or column is dropped without a message', () => {
  expect(read('Oslo,59.9,10.7\nname,lat,lon\nRome,41.9,12.5').errors).toEqual([
    'line 1: The row is above the header.',
  ]);
  expect(read('name,lat,,lon,\nA,33,45,70,40').unread).toEqual(['column 3', 'column 5']);
  expect(read('Oslo,59.9,10.7\nYork,,\nLatvia,n/a,n/a\nRome,41.9,12.5')).toMatchObject({
    sites: [{ name: 'Oslo' }, { name: 'Rome' }],
    errors: [expect.stringMatching(/^line 2/), expect.stringMatching(/^line 3/)],
  });
  for (const header of ['name,lon_wgs84,lat_wgs84', 'name,X coord,Y coord', 'name,Lat (ю.ш.),Lon (з.д.)'])
    expect(() => read(`name,lat,lon\nRome,41.9,12.5\n${header}\nOslo,10.7,59.9`)).toThrow(
      /^line 3: The header/,
    );
});

test('an element file is never taken for sites', () => {
  expect(
    [csv([OMM]), tle(), JSON.stringify([OMM]), 'lat,lon\n1,2'].map((text) => isSiteFile(Buffer.from(text))),
  ).toEqual([false, false, false, true]);
});

test('a damaged file gives sites or a short message', () => {
  const text = 'name;lat;lon;mask\n"A;1";10,5;20 E;5\n';
  fc.assert(
    fc.property(
      fc.nat(text.length),
      fc.string({ maxLength: 4 }),
      fc.constantFrom(1, 5000),
      (place, junk, times) => {
        const outcome = attempt(() => read(text.slice(0, place) + junk.repeat(times) + text.slice(place)));
        for (const message of outcome.errors ?? [outcome.message]) expect(message.length).toBeLessThan(300);
      },
    ),
  );
});

test('the passes are listed in order, and a station’s name is never a formula', () => {
  const { design, satellites, contact } = assessmentOf({
    model: 'full',
    lifetimeYears: 2 / 365.25,
    sites: [{ ...KIRUNA, name: '=1+1' }],
    constellation: { satellites: 2 },
  });
  const rows = runToEnd(writePassesCsv(design, satellites))
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.split(','));
  expect(rows).toHaveLength(Math.round(2 * contact.total.passesPerDay));
  expect(new Set(rows.map((row) => row.slice(0, 2).join()))).toEqual(new Set(["'=1+1,1", "'=1+1,2"]));
  expect(rows.map((row) => row[2])).toEqual(rows.map((row) => row[2]).sort());
});

test('hemisphere columns, exponents and other headers are read, and what is not read is named', () => {
  const table =
    'Ground station,Latitude (decimal degrees),N/S,Lon,E/W,Mask angle,Owner\nSantiago,33.15,S,7.067E+01,,15,SSC\nLima,12,S,77,W,,';
  expect(readSites(Buffer.from(table), 'station')).toMatchObject({
    sites: [
      { name: 'Santiago', latitudeDeg: -33.15, longitudeDeg: 70.67, maskDeg: 15 },
      { latitudeDeg: -12, longitudeDeg: -77 },
    ],
    errors: [],
    unread: ['Owner'],
  });
});
