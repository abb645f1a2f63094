/** A made-up satellite in each form that the readers take. */
export const OMM = {
  OBJECT_NAME: 'ÉCLAIR 1',
  OBJECT_ID: '2027-012B',
  EPOCH: '2027-03-20T06:00:00.000864',
  MEAN_MOTION: 14.57123456,
  ECCENTRICITY: 0.0001234,
  INCLINATION: 98.0082,
  RA_OF_ASC_NODE: 155.1234,
  ARG_OF_PERICENTER: 80.5,
  MEAN_ANOMALY: 279.6,
  NORAD_CAT_ID: 56,
  BSTAR: 0.000031415,
  MEAN_MOTION_DOT: 0.000001,
};

const checked = (line) =>
  line + ([...line].reduce((total, letter) => total + (letter === '-' ? 1 : Number(letter) || 0), 0) % 10);

export function tle({
  number = '00056',
  designator = '27012B  ',
  inclination = ' 98.0082',
  rate = ' .00000100',
  bStar = ' 31415-4',
  motion = '14.57123456',
  type = '0',
} = {}) {
  return [
    checked(`1 ${number}U ${designator} 27079.25000001 ${rate}  00000+0 ${bStar} ${type}  999`),
    checked(`2 ${number} ${inclination} 155.1234 0001234  80.5000 279.6000 ${motion}  101`),
  ].join('\n');
}

export const csv = (records, delimiter = ',') =>
  [Object.keys(records[0]), ...records.map(Object.values)].map((row) => row.join(delimiter)).join('\n');
export const kvn = (record) =>
  [
    'CCSDS_OMM_VERS = 2.0',
    'COMMENT made up',
    ...Object.entries(record).map(([key, value]) => `${key} = ${value}`),
  ].join('\n');
export const xml = (...records) =>
  `<?xml version="1.0"?>\n<ndm>${records
    .map(
      (record) =>
        `<omm version="2.0"><body><segment>${Object.entries(record)
          .map(([key, value]) => `<${key}>${value}</${key}>`)
          .join('\n')}</segment></body></omm>`,
    )
    .join('')}</ndm>`;

/** Distinct objects, of which every other one is sun-synchronous. */
export const catalogue = (count) =>
  Array.from(
    { length: count },
    (_, index) =>
      `0 SAT ${index}\n${tle({ number: String(index + 1).padStart(5), inclination: index % 2 ? ' 51.6000' : ' 98.2000' })}`,
  ).join('\n');
