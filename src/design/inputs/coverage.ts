import { formatNumber } from '../../base/format';
import { wrapSigned } from '../../base/math';
import { check, oneOf, quantity, readBy, text } from '../../base/schemaParts';
import { input, inRow, list, number, section } from './declare';
import { MAX_NAME_LENGTH } from './mission';

export const MAX_SITES = 50;

const LONGITUDES = quantity({ min: -360, max: 360, unit: '°' });
/** Longitudes from 180° to 360° east are accepted, and converted to ±180°. */
const longitude = readBy((given) => {
  const eastDeg = check(LONGITUDES, given);
  return Math.abs(eastDeg) > 180 ? Number(wrapSigned(eastDeg).toFixed(9)) : eastDeg;
});

export const SITE = section({
  name: input(text(MAX_NAME_LENGTH), 'Site'),
  kind: input(oneOf('target', 'station'), 'target'),
  latitudeDeg: number(undefined, { min: -90, max: 90, unit: '°' }),
  longitudeDeg: input(longitude),
  /** The elevation mask of a ground station. */
  maskDeg: number(5, { min: 0, max: 80, unit: '°' }),
});

const COUNT = { min: 1, max: 48, whole: true };

export const COVERAGE = {
  downlinkMbps: inRow(
    'Downlink rate',
    number(null, { min: 0, aboveMin: true, max: 1_000_000, unit: 'Mbit/s' }, null),
  ),
  /** A Walker constellation. Its first satellite is in the design's own orbit. */
  constellation: section({
    satellites: inRow('Constellation', number(1, COUNT), (count, { planes, phasing, nodeSpreadDeg }) =>
      count === 1
        ? ''
        : `Walker ${count}/${planes}/${phasing}${planes === 1 ? '' : `, RAAN spread ${nodeSpreadDeg}°`}`,
    ),
    planes: number(1, COUNT),
    phasing: number(0, { min: 0, max: 47, whole: true }),
    nodeSpreadDeg: number(360, { min: 0, max: 360, unit: '°' }),
  }),
  camera: section({
    focalLengthMm: inRow('Camera', number(1000, { min: 1, max: 100_000, unit: 'mm' })),
    pixelPitchUm: inRow(
      'Camera',
      number(5.5, { min: 0.1, max: 1000, unit: 'µm' }),
      (um, { pixelsAcross }) => `${pixelsAcross} × ${um} µm`,
    ),
    pixelsAcross: number(12_000, { min: 1, max: 1_000_000, whole: true }),
    greatestRollDeg: inRow('Maximum off-nadir angle', number(30, { min: 0, max: 80, unit: '°' })),
    leastSunElevationDeg: inRow('Imaging Sun threshold', number(15, { min: -90, max: 89, unit: '°' })),
  }),
  sites: inRow('Sites', list(SITE, MAX_SITES), (sites) =>
    sites
      .map(
        ({ name, latitudeDeg, longitudeDeg }) =>
          `${name} (${formatNumber(latitudeDeg, 2)}°, ${formatNumber(longitudeDeg, 2)}°)`,
      )
      .join(', '),
  ),
};
