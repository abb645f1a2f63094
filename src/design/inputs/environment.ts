import { accepting, check, isObject, oneOf, readBy } from '../../base/schemaParts';
import { flag, input, inRow, number, section } from './declare';
import { SOLAR_DATA, SOLAR_LIMITS } from './solarData';

export type SolarActivity = 'low' | 'nominal' | 'high' | { readonly f107: number; readonly ap: number };

const constant = section({
  f107: number(undefined, SOLAR_LIMITS.f107),
  ap: number(undefined, SOLAR_LIMITS.ap),
});
const named = accepting<SolarActivity>(
  '"low", "nominal", "high" or an object such as {"f107": 150, "ap": 15}',
  (value) => value === 'low' || value === 'nominal' || value === 'high',
);
const activity = readBy((given) => check<SolarActivity>(isObject(given) ? constant.schema : named, given));

export const ENVIRONMENT = {
  solarActivity: inRow('Solar activity', { ...input(activity, 'nominal'), parts: constant.parts }, (sun) =>
    typeof sun === 'string' ? sun.replace('nominal', 'median') : `F10.7 ${sun.f107}, Ap ${sun.ap}`,
  ),
  solarData: inRow('Imported solar data', SOLAR_DATA, (data) => data?.source ?? ''),
  atmosphere: inRow('Atmosphere', input(oneOf('calibrated', 'nrlmsise-00'), 'calibrated')),
  forces: section({
    drag: inRow('Forces', flag(true), (on) => (on ? 'drag' : '')),
    sunMoon: inRow('Forces', flag(true), (on) => (on ? 'lunisolar perturbations' : '')),
    tides: inRow('Forces', flag(true), (on, { sunMoon }) => (on && sunMoon ? 'tides' : '')),
    radiation: inRow('Forces', flag(true), (on) => (on ? 'solar radiation pressure' : '')),
  }),
};
