import { formatExactClock, formatIso } from '../../base/format';
import { attempt, InputError } from '../../base/InputError';
import { at, clamp, wrap } from '../../base/math';
import { allowedFor, type Design, type Measurement } from '../../design/design';
import { LONGEST_NAME, MOST_MEASUREMENTS } from '../../design/inputs/mission';
import { DEFAULT_DESIGN, parseDesign } from '../../design/parseDesign';
import { checkedDesign } from '../../engine/assessment/parts';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MS_PER_DAY } from '../../engine/astro/constants';
import { localTimeHours } from '../../engine/astro/time';
import { checkApsides } from '../../engine/models/limits';
import type { Entry } from './catalogue';
import type { ElementSet } from './elementSet';

/** Cd A / m for each unit of B*, from the reference density that SGP4 assumes. */
const M2_PER_KG_PER_B_STAR = 12.74;
const NOMINAL = { massKg: 100, dragCoefficient: 2.2, dragAreaM2: 0.6 };
const LIFETIME_YEARS = 5;
/** With fewer dates than this, only the newest is used. */
const HISTORY_FROM = 3;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function dragOf({ spacecraft, bStarPerEarthRadius: bStar }: ElementSet): {
  spacecraft: object;
  note: string;
} {
  if (spacecraft) return { spacecraft, note: 'Its mass and drag area are from the file.' };
  if (bStar <= 0)
    return {
      spacecraft: NOMINAL,
      note: 'Its B* gives no drag, so a typical area-to-mass ratio is a guess: enter the real mass and area.',
    };
  const areaM2 = Math.min(
    (M2_PER_KG_PER_B_STAR * bStar * NOMINAL.massKg) / NOMINAL.dragCoefficient,
    allowedFor('spacecraft.dragAreaM2').max,
  );
  return {
    spacecraft: { ...NOMINAL, dragAreaM2: Number(areaM2.toPrecision(3)) },
    note: 'Its drag is a rough guess from B*, with a nominal mass: enter the real mass and area.',
  };
}

const measurementOf = ({ epochMs, elements }: ElementSet): Measurement => ({
  epoch: formatIso(epochMs),
  altitudeKm: rounded(Math.max(0, elements.semiMajorAxisKm - EARTH_RADIUS_KM), 3),
  inclinationDeg: rounded(elements.inclinationDeg, 4),
  ltanHours: rounded(localTimeHours(elements.raanDeg, epochMs), 4),
});

function thinned(sets: readonly ElementSet[]): ElementSet[] {
  const count = Math.min(sets.length, MOST_MEASUREMENTS);
  return Array.from({ length: count }, (_, index) =>
    at(sets, Math.round((index * (sets.length - 1)) / (count - 1))),
  );
}

/** "HH:MM:SS.ss": a second of node time is half a kilometre of position. */
function fineClock(hours: number): string {
  const hundredths = wrap(Math.round(hours * 360_000), 8_640_000);
  const clock = formatExactClock(Math.floor(hundredths / 100) / 3600);
  return hundredths % 100 ? `${clock.padEnd(8, ':00')}.${String(hundredths % 100).padStart(2, '0')}` : clock;
}

function uncheckedDesign({ name, catalogueNumber, sets }: Entry): Design {
  const isHistory = sets.length >= HISTORY_FROM;
  const [start, last] = [at(sets, isHistory ? 0 : sets.length - 1), at(sets, sets.length - 1)];
  const { elements, epochMs } = start;
  const altitudeKm = elements.semiMajorAxisKm - EARTH_RADIUS_KM;
  checkApsides(altitudeKm, elements.eccentricity, EARTH_RADIUS_KM);
  const { spacecraft, note } = dragOf(start);
  const spanYears = (last.epochMs - epochMs) / MS_PER_DAY / DAYS_PER_YEAR;
  return parseDesign({
    ...DEFAULT_DESIGN,
    name: name.slice(0, LONGEST_NAME),
    model: 'full',
    epoch: formatIso(epochMs),
    lifetimeYears: isHistory
      ? clamp(Math.ceil(110 * spanYears) / 100, 0.01, allowedFor('lifetimeYears').max)
      : LIFETIME_YEARS,
    orbit: {
      altitudeKm: rounded(altitudeKm, 4),
      eccentricity: rounded(elements.eccentricity, 7),
      inclinationDeg: rounded(elements.inclinationDeg, 6),
      ltan: fineClock(localTimeHours(elements.raanDeg, epochMs)),
      argumentOfPerigeeDeg: rounded(elements.argumentOfPerigeeDeg, 4),
      meanAnomalyDeg: rounded(elements.meanAnomalyDeg, 4),
    },
    spacecraft,
    injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
    provenance: `From ${isHistory ? `the first of ${sets.length} element sets` : 'an element set'}${catalogueNumber === null ? '' : ` of object ${catalogueNumber}`}. ${note}`,
    measurements: isHistory ? thinned(sets).map(measurementOf) : [],
  });
}

/** A full-model design at the object's epoch. Many dates give a design at the first, with the rest as measured points. */
export function designFrom(entry: Entry): Design {
  const design = attempt(() => checkedDesign(uncheckedDesign(entry)));
  // The advice on what to change is for someone who is designing, not importing.
  if (design instanceof InputError)
    throw new InputError(
      '',
      `${entry.name} is outside Heliosync’s limits. ${new InputError(design.place, design.reason).message}`,
    );
  return design;
}
