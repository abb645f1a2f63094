import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { attempt } from '../../src/base/InputError';
import { runToEnd } from '../../src/base/job';
import { writePassesCsv } from '../../src/files/exports/passes';
import { recogniseFile } from '../../src/files/fileKind';
import { mapSites } from '../../src/files/sites/mapSites';
import { mergeSites } from '../../src/files/sites/mergeSites';
import { readSiteTable } from '../../src/files/sites/readSiteTable';
import { suggestMapping } from '../../src/files/sites/suggestMapping';
import { fixture } from '../fixture';
import { assessmentOf } from '../helpers';
import { csv, OMM, tle } from '../madeUpSatellite';

function read(content) {
  const table = readSiteTable(recogniseFile(Buffer.from(content)));
  return mapSites(table, suggestMapping(table), 'station');
}
const KIRUNA = { name: 'Kiruna', kind: 'station', latitudeDeg: 67.88, longitudeDeg: -21.07, maskDeg: 5 };
const point = (coordinates, properties = { name: 'Kiruna' }) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});

const KML = `<k:kml xmlns:k="http://www.opengis.net/kml/2.2"><k:Folder><k:name>All</k:name><k:Placemark><k:name><![CDATA[Kiruna]]></k:name>
<k:LookAt><k:longitude>5</k:longitude></k:LookAt><k:MultiGeometry><k:Point><k:coordinates> -21.07, 67.88,0 </k:coordinates></k:Point></k:MultiGeometry></k:Placemark></k:Folder></k:kml>`;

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
  'name,lat,lon\nKiruna,675248N,0210412W',
  'name,lat,ns,lon,ew\nKiruna,6752.8,N,02104.2,W',
  'name,lat,lon\nKiruna,67-52-48N,21d04m12s West',
  'name,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\nKiruna,67,52,48,-21,-4,-12',
  'Name,LatDeg,LatMin,LonDeg,LonMin,LonDir\nKiruna,67,52.8,21,4.2,W',
  'Name,Latitude,Min,Sec,Longitude,Min,Sec,Hem\nKiruna,67,52,48,21,4,12,W',
  'Name,Latitude,,,Longitude,,\nKiruna,67,52,48,-21,4,12',
  'name,latitude,longitude,lat_deg,lat_min,lon_deg,lon_min\nKiruna,67.88,-21.07,67,52.8,-21,4.2',
  'Name,Latitude (°N),West longitude\nKiruna,67.88,21.07',
  'Name,Latitude (N/S),Longitude (E/W)\nKiruna,67.88,-21.07',
  'name,lat,lon,lon_dir\nKiruna,67.88,-21.07,W',
  'name,Lat (south negative),Longitude (W-)\nKiruna,67.88,-21.07',
  'name,Lat,Longitude (-W)\nKiruna,6.788E1,-21.07',
  'name,Lat,Longitude (W+ E-)\nKiruna,67.88,21.07',
  'name,Lat,Longitude (positive west)\nKiruna,67.88,21.07',
  '# Longitudes are positive to the west\nname,lat,lon\nKiruna,67.88,21.07',
  'name,lat,lon\n,deg N,deg W\nKiruna,67.88,21.07',
  'name,Latitude,,,Longitude,,\n,deg,min,sec,deg,min,sec\nKiruna,67,52,48,-21,4,12',
  'Name Lat Lon Alt\nKiruna 67.88   -21.07',
  'Name\tCoordinates\nKiruna\t67°52′48″N 21°04′12″W / 67.880°N 21.070°W / 67.880; -21.070',
  '# Latitude and longitude, in degrees\n#name,lat,lon\nKiruna,67.88,-21.07',
  '| Name | Lat | Lon |\n| --- | --: | --: |\n| Kiruna | 67.88 | -21.07 |',
  'name lat lon\nKiruna  67.88  -21.07',
  'Kiruna 67.88 -21.07',
  'Kiruna,21.07W,67.88N',
  'name\tcoordinates\nKiruna\t+675248-0210412',
  'name,position\nKiruna,67.88N 21.07W',
  'name,lon_lat\nKiruna,"-21.07, 67.88"',
  'name;geom\nKiruna;"SRID=4326;POINT Z (-21.07 67.88 400)"',
  'Kiruna,POINT(-21.07 67.88)',
  '{"stations": [{"name": "Kiruna", "location": {"lat": "67.88", "lng": -21.07}}]}',
  '{"Kiruna": {"latitude": 67.88, "longitude": -21.07}}',
  '{"name": "Kiruna", "lat": 67.88, "lon": -21.07}',
  '[\n {\n  "format": "X band", "stationName": "Kiruna", "latitudeDeg": 67.88, "longitudeDeg": -21.07}]',
  '[{"name": "Kiruna", "location": {"type": "Point", "coordinates": [-21.07, 67.88]}}]',
  '{"features": [{"attributes": {"NAME": "Kiruna"}, "geometry": {"x": -21.07, "y": 67.88}}]}',
  '# name lat lon alt\nKiruna 67.88 -21.07 60',
  '% lon lat name\n-21.07 67.88 Kiruna',
  '# Columns: Station name lat (deg) lon [deg] alt\nKiruna 67.88 -21.07 60',
  'Kiruna 67 52 48 N 21 04 12 W',
  'Kiruna,67,52.8,N,21,4.2,W',
  'name,lat (+N/-S),lon (+E/-W)\nKiruna,67.88,-21.07',
  '# Latitude is positive south\nname,lat,lon\nKiruna,-67.88,-21.07',
  '# Longitudes west have a minus sign\nname,lat,lon\nKiruna,67.88,-21.07',
  '# East - West baseline\nname,lat,lon\nKiruna,67.88,-21.07',
  '# Converted from radians\nname,lat,lon\nKiruna,67.88,-21.07',
  '{"longitude_convention": "west_positive", "sites": [{"name": "Kiruna", "lat": 67.88, "lon": 21.07}]}',
  '{"westPositive": false, "sites": [{"name": "Kiruna", "lat": 67.88, "lon": -21.07}]}',
  'code name lat lon alt\nKIR Kiruna 67.88 -21.07',
  'Code  Name  Lat  Lon  Height above sea level\n7  Kiruna  67.88  -21.07  400',
  'ID  Station Name  Lat  Lon  Alt\n1  Kiruna  67.88  -21.07  30',
  'Nom;Latitude;N/S;Longitude;E/O\nKiruna;67,88;N;21,07;O',
  'Name;Breitengrad;Längengrad;O/W;X;Y\nKiruna;67,88;21,07;W;5;6',
  'Nom;Latitude;Sens;Longitude;Sens\nKiruna;67,88;Nord;21,07;Ouest',
  'Nome;Latitude Norte;Longitude Oeste\nKiruna;67,88;21,07',
  'ID    ICAO NAME     LAT    LON     ELEV\n10866 ESNQ Kiruna    67.88  -21.07    45',
  'Nombre;Latitud;Minutos;Longitud;Minutos\nKiruna;67;52,8;-21;4,2',
  'wkt_geom\tfid\tname\nPoint (-21.07 67.88)\t1\tKiruna',
  'ID    NAME     CALL  ST  LAT    LON     ELEV\n10866 Kiruna             67.88  -21.07    45',
  '     name    lat    lon\n0  Kiruna  67.88 -21.07',
  '21.07W 67.88N Kiruna',
  'name,lat,lon,min_elev,max_elev\nKiruna,67.88,-21.07,42,900',
  '{"name": {"0": "Kiruna"}, "lat": {"0": 67.88}, "lon": {"0": -21.07}}',
  'name,lat,lat_dir,lon,lon_dir\nKiruna,67.88,Northern,21.07,W.',
  'name,lat,lon,NS,EW\nKiruna,67.88,21.07,N,W',
  'name,N/S,lat,E/W,lon\nKiruna,N,67.88,W,21.07',
  'name,lat,lon,west,south,east,north\nKiruna,67.88,-21.07,-22,67,-20,68',
  'name,lat,N/S,lon,E/W\nKiruna,6.788E+01,N,2.107E+01,W',
  'name,lat,A,lon,B\nKiruna,67.88,N,21.07,W',
  'name,lat,lon,hemisphere,direction\nKiruna,67.88,21.07,W,N',
  'name,lat_sign,lat_deg,lat_min,lon_sign,lon_deg,lon_min\nKiruna,+,67,52.8,-,21,4.2',
  'Antenna,Band,Latitude,Longitude\nKiruna,S,67.88,-21.07',
  'name,lat,band,lon,height\nKiruna,67.88,S,-21.07,400',
  '[{"name": "Kiruna", "band": "S", "lat": 67.88, "lon": -21.07}]',
  '# East longitudes are negative\nname,lat,lon\nKiruna,67.88,21.07',
  '# Longitude is negative east of Greenwich\nname,lat,lon\nKiruna,67.88,21.07',
  '# Latitude north - longitude east - height\nname,lat,lon\nKiruna,67.88,-21.07',
  '# North and east are positive, south and west negative\nname,lat,lon\nKiruna,67.88,-21.07',
  KML,
])('%j gives the same site', (text) => expect(read(text)).toMatchObject({ sites: [KIRUNA], errors: [] }));

const ROOF = ['Alder Roof', 48.25, 11.5];

test.each([
  ['packed-minutes.csv', [['Reed Bank', -0.75, 1.5], ROOF]],
  ['split-dms.csv', [['Alder Roof', 42.8075, -71.890833]]],
  ['object-name.geojson', [['Alder Hut', 46.25, 10.5]]],
  [
    'city-before-name.geojson',
    [
      ['Alder 1', 48.25, 11.5],
      ['Alder 2', 48.35, 11.6],
    ],
  ],
  [
    'type-column.csv',
    [
      ['Alder Field', 40.5, -105.25],
      ['Birch Pad', 41.5, -100.5],
    ],
  ],
  ['west-header.csv', [['Alder Roof', 40.5, -105.25]]],
  [
    'row-taken-for-header.csv',
    [
      ['Alder Roof', 60.25, 11.5],
      ['Birch Hut', -40, -72],
    ],
  ],
  ...'places-swapped.kml mask-dropped.geojson commented-row.csv xy-and-latlon.csv crs-4979.geojson semicolon-in-header.csv fenced.geojson places.kml station.qth station-array.json wkt.csv epoch-column.csv'
    .split(' ')
    .map((name) => [name, [ROOF]]),
])('%s is read', (name, expected) =>
  expect(
    read(fixture(`sites/${name}`)).sites.map((site) => [site.name, site.latitudeDeg, site.longitudeDeg]),
  ).toEqual(expected),
);

test('a mask is read, and what is not read is named', () => {
  expect(read(fixture('sites/station-array.json'))).toMatchObject({
    sites: [{ maskDeg: 20 }],
    notes: ['These columns were not read: id, altitude.'],
  });
  expect(read(fixture('sites/type-column.csv')).notes).toEqual(['These columns were not read: id, type.']);
  expect(read(fixture('sites/row-taken-for-header.csv')).errors).toEqual([
    'line 3: The latitude is missing.',
  ]);
  expect(read('Oslo,59.9,10.7\nname,lat,lon\nRome,41.9,12.5').errors).toEqual([
    'line 1: The row is above the header.',
  ]);
  expect(read('Oslo,59.9,10.7').notes).toEqual([
    expect.stringMatching(/latitude was read from "Column 2"/),
    expect.stringMatching(/not swapped/),
  ]);
});

test('a bound is not taken for minutes, nor a number in a name for a coordinate', () => {
  for (const text of [
    'lat,lon,lat_min,lat_max,lon_min,lon_max\n48,11,47,49,10,12',
    'Name Lat Lon Alt\nDSS 14   48   11',
  ])
    expect(read(text).sites).toMatchObject([{ latitudeDeg: 48, longitudeDeg: 11 }]);
  expect(read('lat,lon (positive west)\n1,-2').sites).toMatchObject([{ longitudeDeg: 2 }]);
  expect(read('lat (DMS),lon (DMS)\n48.1500,11.3000').errors).toEqual([
    expect.stringMatching(/says degrees and minutes/),
  ]);
});

test.each([
  'SRID=4326;POINT Z (-21.5 67.25 900)',
  'POINT ZM (-21.5 67.25 900 1)',
  'SE\t+6715-02130\tAtlantic/Rock',
])('a point in one cell needs no header: %j', (text) =>
  expect(read(text).sites).toMatchObject([{ latitudeDeg: 67.25, longitudeDeg: -21.5 }]),
);

test('a KMZ archive and a list of WKT points are read', () => {
  expect(read(zipSync({ 'files/icon.png': new Uint8Array(9), 'doc.kml': Buffer.from(KML) })).sites).toEqual([
    KIRUNA,
  ]);
  expect(read('POINT (1 2)\nMULTIPOINT ((3 4), (5 6))').sites.map(({ latitudeDeg }) => latitudeDeg)).toEqual([
    2, 4, 6,
  ]);
  expect(() => read(zipSync({ 'doc.kml': new Uint8Array(11e6) }))).toThrow(/at most 10 MB/);
  expect(() => read(zipSync({ 'doc.kml': Buffer.from(KML) }).slice(0, 90))).toThrow(/cut off/);
});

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
});

test.each([
  [fixture('sites/bare-polygon.geojson'), /Polygon, and a site must be a point/],
  [fixture('sites/no-header.txt'), /Add a header/],
  [JSON.stringify({ crs: { properties: { name: 'EPSG:3857' } }, features: [point([10, 20])] }), /WGS 84/],
  ['name,lat,lon\n,rad,rad\nA,0.5,0.6', /which column is the latitude/],
  ['Kiruna,67,88,21,07', /Add a header/],
  ['40.43,-4.25,80', /Add a header/],
  ['Name;Länge;Breite\nMadrid;-4,25;40,43', /which column is the latitude/],
  ['name,lat (rad),lon (rad)\nA,0.5,0.6', /which column is the latitude/],
  ['name,coordinates\nA,"10.5, 20.5"', /which column is the latitude/],
  ['11.5 48.25 Alder', /Add a header/],
  ['Alder 48.25 11.5 60', /Add a header/],
  ['# Columns are name, longitude and latitude\nAlder,11.5,48.25', /Add a header/],
  ['name,lat,lon\nA,139.7,35.7\nB,11.5,48.25\nC,151.2,-33.9', /may hold the longitude/],
  ['# Coordinates are DD.MM\nname,lat,lon\nA,48.15,11.30', /may not be in decimal degrees/],
  ['{"units": "radians", "sites": [{"lat": 0.84, "lon": 0.2}]}', /may not be in decimal degrees/],
  [
    'Longitudes west\nname,lat,lon\nA,37.9,75.4\n\nHere longitudes are east\nname,lat,lon\nB,67.8,20.9',
    /sign of the longitudes is in doubt/,
  ],
  ['Name;Breite;Länge\nA;47°52′N;11°05′O', /which column is the latitude/],
  ['[{"name": "A", "location": [20.96, 67.86]}]', /which column is the latitude/],
  ['Site ID lat lon alt\nAlder 48.25 11.5 60', /4 values for 5 columns/],
  ['Dear colleague,\nplease find the list attached.', /opens a design file, orbital elements/],
  ['<html><body>Hello</body></html>', /opens a design file/],
])('%s is refused rather than guessed at', (text, message) => expect(() => read(text)).toThrow(message));

test.each([
  'name,lat,lon\nA,4815N,01130E\nB,45S,130E',
  'name,lat,lon\nA,1°,2°\nB,0045,0130',
  'name,Latitude,Longitude (W)\nA,1,2\nB,40.5,-105.25',
  'name,lat,lon\nA,1,2\nTotal,1,2',
  'Name Lat Lon Alt\nA 14 35.4 120\nDSS 14 35.4 -116.9',
  'Name Lon Lat Alt\nA   14   35.4   12.5\nDeep Space 14 -16.9 35.4',
  'name,lat,lon\nA,1,2\nname,Lat (ю.ш.),Lon (з.д.)\nB,10.7,59.9',
])('the ambiguous last row of %j is left out and named', (text) =>
  expect(read(text)).toMatchObject({ sites: [{ name: 'A' }], errors: [expect.stringMatching(/^line [34]/)] }),
);

test.each(['', 'name,lat,lon\n'])('a name that looks like a header is a name, under %j', (header) => {
  const names = ['York', '!Kheis', 'X1', 'Y1', 'Y', 'Lat 30N', 'Site Y', 'Yap'];
  const { sites, errors } = read(header + names.map((name, index) => `${name},${index},20`).join('\n'));
  expect([sites.map(({ name }) => name), errors]).toEqual([names, []]);
});

test('any angle survives being written in parts or packed', () => {
  const angle = (max) => fc.tuple(fc.nat(max - 1), fc.nat(59), fc.nat(59), fc.boolean());
  const pad = (value, digits = 2) => String(value).padStart(digits, '0');
  const value = ([d, m, s, isNegative]) => (isNegative ? -1 : 1) * (d + m / 60 + s / 3600);
  fc.assert(
    fc.property(angle(90), angle(180), (lat, lon) => {
      const [ns, ew] = [lat[3] ? 'S' : 'N', lon[3] ? 'W' : 'E'];
      const signed = ([d, m, s, isNegative]) => `${isNegative ? '-' : ''}${d},${m},${s}`;
      for (const text of [
        `lat,lon\n${pad(lat[0])}${pad(lat[1])}${pad(lat[2])}${ns},${pad(lon[0], 3)}${pad(lon[1])}${pad(lon[2])}${ew}`,
        `lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n${signed(lat)},${signed(lon)}`,
      ]) {
        const [{ latitudeDeg, longitudeDeg }] = read(text).sites;
        expect(Math.hypot(latitudeDeg - value(lat), longitudeDeg - value(lon))).toBeLessThan(1e-6);
      }
    }),
  );
});

test('empty and repeated names get names of their own, and a known site is not added again', () => {
  const { added, notices } = mergeSites(
    [KIRUNA],
    read('name,lat,lon\nKiruna,67.88,-21.07\nKiruna,1,2\n,3,4\nKiruna,5,6\nKiruna,5,6'),
  );
  expect(added.map(({ name }) => name)).toEqual(['Kiruna (2)', 'Site 3', 'Kiruna (3)']);
  expect(notices).toEqual([expect.stringMatching(/2 sites/), expect.stringMatching(/repeated names/)]);
});

test('each kind of file is recognised', () => {
  const files = [
    csv([OMM]),
    tle(),
    JSON.stringify([OMM]),
    'lat,lon\n1,2',
    fixture('stored/design-v1-all-keys.json'),
    '{"orbit": {',
  ];
  expect(files.map((text) => recogniseFile(Buffer.from(text)).kind)).toEqual([
    'elements',
    'elements',
    'elements',
    'sites',
    'design',
    'design',
  ]);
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

test('hemisphere columns, exponents and other headers are read', () => {
  const table =
    'Ground station,Latitude (decimal degrees),N/S,Lon,E/W,Mask angle,Owner\nSantiago,33.15,S,7.067E+01,,15,SSC\nLima,12,S,77,W,,';
  expect(read(table)).toMatchObject({
    sites: [
      { name: 'Santiago', latitudeDeg: -33.15, longitudeDeg: 70.67, maskDeg: 15 },
      { latitudeDeg: -12, longitudeDeg: -77 },
    ],
    errors: [],
    notes: [expect.stringMatching(/^Check the longitude in line 2/), 'These columns were not read: Owner.'],
  });
});

test('a list with no header is not read in an order that some of its rows contradict', () => {
  expect(() => read('Alder,-4.25,40.43\nBirch,148.98,-35.4')).toThrow(/which column is the latitude/);
  expect(read('Alder,40.43,-4.25\nBirch,-35.4,148.98').sites).toHaveLength(2);
});

test.each(['Kiruna,67.88,-21.07,\n', 'sep=;\nKiruna;67,88;-21,07'])(
  'a list with no header is read as a spreadsheet saves it: %j',
  (text) => expect(read(text).sites).toEqual([KIRUNA]),
);

test('a sign convention in a footnote applies, and a stray "min" column is not minutes', () => {
  expect(read('name,lat,lon\nKiruna,67.88,21.07\nNote: longitudes are positive west.').sites).toEqual([
    KIRUNA,
  ]);
  expect(read('name,lat,lon,min\nA,35,-116,10').sites).toMatchObject([{ longitudeDeg: -116 }]);
});

test('a list separated by spaces gives its true coordinates or none, whatever its header and names', () => {
  const angle = (max) => fc.integer({ min: -100 * max, max: 100 * max }).map((value) => value / 100);
  fc.assert(
    fc.property(
      fc.constantFrom('', '# ', '#', '% ', '// ', '! ', '# Fields: '),
      fc.constantFrom('name', 'Station name', 'Site ID', 'Name of site'),
      fc.constantFrom('lat lon', 'lat (deg) lon (deg)', 'lat deg lon deg'),
      fc.constantFrom('Alder', 'Alder Roof', 'Alder 14', '14'),
      fc.constantFrom(' ', '   '),
      fc.tuple(angle(80), angle(80)),
      (mark, nameTitle, titles, name, gap, [latitudeDeg, longitudeDeg]) => {
        const row = [name, latitudeDeg.toFixed(2), longitudeDeg.toFixed(2), 60].join(gap);
        const { sites = [] } = attempt(() => read(`${mark}${nameTitle} ${titles} alt\n${row}`));
        if (nameTitle === 'name' && titles === 'lat lon' && name === 'Alder Roof')
          expect(sites).toHaveLength(1);
        for (const site of sites) expect(site).toMatchObject({ latitudeDeg, longitudeDeg });
      },
    ),
    { numRuns: 1000 },
  );
});

test('the letter O is read only where another letter shows its meaning', () => {
  const longitudes = (rows) => read(`lat;lon\n${rows}`).sites.map(({ longitudeDeg }) => longitudeDeg);
  expect(['1;2 E\n1;3 O', '1;2 W\n1;3 O', '1;3 O'].map(longitudes)).toEqual([[2, -3], [-2, 3], []]);
});

test('x and y, a foreign datum and a chosen column of radians each get a note', () => {
  expect(read('x,y,datum\n1,2,PSAD56').notes.join()).toMatch(/read from "y".*in degrees.*datum “PSAD56”/);
  const table = readSiteTable(recogniseFile(Buffer.from('lat (rad),lon (rad)\n0.8,0.2')));
  const mapping = { latitude: { degrees: 'lat (rad)' }, longitude: { degrees: 'lon (rad)' } };
  expect(mapSites(table, mapping, 'target').notes.join()).toMatch(/may not be in decimal degrees/);
});

test('a column under an unrelated title never moves a site, wherever it stands', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('Band', 'region', 'zone', 'name', 'Status', 'Pol'),
      fc.constantFrom('S', 'W', 'South', 'West', 'O', '-'),
      fc.nat(3),
      (title, value, place) => {
        const row = (cells, extra) => cells.toSpliced(place, 0, extra).join();
        const text = `${row(['lat', 'lon', 'alt'], title)}\n${row([13.08, 80.27, 6], value)}`;
        expect(read(text).sites).toMatchObject([{ latitudeDeg: 13.08, longitudeDeg: 80.27 }]);
      },
    ),
    { numRuns: 400 },
  );
});

test.each([
  ['name,lat,lon,west,south\nA,33.1,70.6,true,true', /"south" was not taken.*"west" was not taken/],
  ['name,lat,lon,Halbkugel\nA,33.1,70.6,S', /"Halbkugel" was not taken for the hemisphere of the latitude/],
  ['name,lat,lon\nA,33.1 S,70.6 W\nB,31.5,64.4', /latitude in line 3.*longitude in line 3/],
  ['name;lat;lon\nA;47.8 N;11.0 O\nB;67.8 N;20.9 E', /letter O was read as west/],
  ['# Longitudes are positive west\nname;lat;lon\nA;47.8;11.0 O\nB;37.9;75.5 W', /letter O was read as east/],
  ['# Southern stations\nname,lat,lon\nA,33.1,70.6', /latitudes were read as north.*Southern stations/],
  [
    '# East longitudes have a minus sign\nname,lat,lon\nA,33.1,70.6',
    /longitudes were read as east.*minus sign/,
  ],
])('a sign that %j leaves open gets a note', (text, note) => expect(read(text).notes.join()).toMatch(note));

test.each([
  'Station,Latitude,,,Longitude,,\n,Deg,Min,N/S,Deg,Min,E/W\nAlder,33,9,S,70,39,W',
  'Station,Latitude,,,Longitude,,\n\n,Deg,Min,N/S,Deg,Min,E/W\nAlder,33,9,S,70,39,W',
  'Station,Latitude,Latitude (N/S),Longitude,Longitude (E/W)\nAlder,33.15,S,70.65,W',
  'Station,Latitude (N/S),Longitude (E/W)\nAlder,33.15 S,70.65 W',
  'Station Latitude Longitude\nAlder 33 9 0.0 S 70 39 0.0 W',
  'Station Longitude Latitude Alt\nAlder 70 39 W 33 9 S 720',
  'Standort;Lat;Lon\nAlder;33,15 Sud;70,65 Ovest',
  '# Longitudes are positive west\nname;lat;lon\nAlder;33,15 S;70,65 O',
  '# Sites at west longitude\nname,lat,lon\nAlder,-33.15,-70.65',
  '| Name | Lat | Lon |\n|---|---|---|\n| **Alder** | -33.15 | -70.65 |',
  '{"name": "Alder", "lat": -33.15, "lon": -70.65}\r\n\r\n{"name": "Birch", "lat": 10, "lon": 20}\r\n',
])('%j puts its first site in the south and the west', (text) => {
  const { sites, errors } = read(text);
  expect(sites[0]).toMatchObject({ name: 'Alder', latitudeDeg: -33.15, longitudeDeg: -70.65 });
  expect(errors).toEqual([]);
});

test('a number at the end of a name is not taken for degrees in a row with hemisphere letters', () =>
  expect(read('Name Lat Lon\nAlder 14 35 24 N 116 54 W').sites).toMatchObject([
    { name: 'Alder 14', latitudeDeg: 35.4, longitudeDeg: -116.9 },
  ]));

test('SINEX gives its stations, with a sign before zero degrees, and names a row that is out of line', () => {
  const { sites, errors } = read(
    [
      '%=SNX 2.02 XYZ',
      '+SITE/ID',
      '*CODE PT __DOMES__ T _STATION DESCRIPTION__ APPROX_LON_ APPROX_LAT_ _APP_H_',
      ' ALDR  A 00000M001 P Alder Roof 14          289 21  0.0 -33  9  0.0   720.0',
      ' BRCH  A 00000M002 P                          9 30  0.0  -0 30  0.0    12.0',
      ' CEDR  A 00000M003 P Cedar 10 30 0.0 20 30 0.0 12.0',
      '-SITE/ID',
      '+SITE/RECEIVER',
    ].join('\n'),
  );
  expect(sites).toMatchObject([
    { name: 'ALDR', latitudeDeg: -33.15, longitudeDeg: -70.65 },
    { name: 'BRCH', latitudeDeg: -0.5, longitudeDeg: 9.5 },
  ]);
  expect(errors).toEqual([expect.stringMatching(/^line 6/)]);
});

test.each(['lon_rad', 'Longitude (gr)', 'Longitud (O)', 'lon (DDD.MM)', 'Longitude (h m s)'])(
  'the title %j is named when it is refused, and again when the user chooses it',
  (title) => {
    const text = `name,lat,${title}\nAlder,48.15,11.30`;
    expect(() => read(text)).toThrow(`"${title}" may name another unit or direction`);
    const table = readSiteTable(recogniseFile(Buffer.from(text)));
    const mapping = { latitude: { degrees: 'lat' }, longitude: { degrees: title } };
    expect(mapSites(table, mapping, 'target').notes.join()).toContain(`"${title}" was not understood`);
  },
);

test('a remark that names the west above positive longitudes puts their sign in doubt', () =>
  expect(() => read('Stations (west longitude)\nname,lat,lon\nAlder,37.9,75.5')).toThrow(
    /sign of the longitudes/,
  ));

test.each([
  ['name,lat,lon\nAlder,48.2,11.5\nBirch,0,0', /Check "Birch": 0°N 0°E/],
  ['name,lat,lon\nAlder,0.84,0.2\nBirch,-0.58,-1.23', /not in radians/],
])('the implausible positions of %j get a note', (text, note) =>
  expect(read(text).notes.join()).toMatch(note),
);

test('a known site in another notation is not added again, but an antenna beside it is', () => {
  const { added } = mergeSites(
    [KIRUNA],
    read('name,lat,lon\nKiruna,67°52′49″N,21°04′12″W\nKiruna 2,67.8801,-21.07'),
  );
  expect(added.map(({ name }) => name)).toEqual(['Kiruna 2']);
});
