import { formatFineClock, formatIso } from '../../base/format';
import { attempt, InputError, orNull, refuse } from '../../base/InputError';
import { at, clamp } from '../../base/math';
import { allowedRange, type Design, type Measurement } from '../../design/design';
import { MAX_MEASUREMENTS, MAX_NAME_LENGTH } from '../../design/inputs/mission';
import { DEFAULT_DESIGN, parseDesign } from '../../design/parseDesign';
import { checkedDesign } from '../../engine/assessment/parts';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MS_PER_DAY } from '../../engine/astro/constants';
import { localTimeHours } from '../../engine/astro/time';
import { checkApsides } from '../../engine/models/limits';
import type { CatalogueEntry } from './catalogue';
import { estimateSpacecraft } from './estimateDrag';
import type { ElementSet } from './elementSet';

const DEFAULT_LIFE_YEARS = 5;
/** With fewer element sets than this, the design starts at the newest set. */
const MIN_HISTORY_SETS = 3;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

const measurementOf = ({ epochMs, elements }: ElementSet): Measurement => ({
  epoch: formatIso(epochMs),
  altitudeKm: rounded(Math.max(0, elements.semiMajorAxisKm - EARTH_RADIUS_KM), 3),
  inclinationDeg: rounded(elements.inclinationDeg, 4),
  ltanHours: rounded(localTimeHours(elements.raanDeg, epochMs), 4),
});

function subsample(sets: readonly ElementSet[]): ElementSet[] {
  const count = Math.min(sets.length, MAX_MEASUREMENTS);
  return Array.from({ length: count }, (_, index) =>
    at(sets, Math.round((index * (sets.length - 1)) / (count - 1))),
  );
}

/** Builds a design from one element set, with the sets of `history` as its measurements. */
function designAt({ elements, epochMs }: ElementSet, history: readonly ElementSet[]): Design {
  const altitudeKm = elements.semiMajorAxisKm - EARTH_RADIUS_KM;
  checkApsides(altitudeKm, elements.eccentricity, EARTH_RADIUS_KM);
  const spanYears = ((history.at(-1)?.epochMs ?? 0) - epochMs) / MS_PER_DAY / DAYS_PER_YEAR;
  return parseDesign({
    ...DEFAULT_DESIGN,
    model: 'full',
    epoch: formatIso(epochMs),
    lifetimeYears:
      history.length > 0
        ? clamp(Math.ceil(110 * spanYears) / 100, 0.01, allowedRange('lifetimeYears').max)
        : DEFAULT_LIFE_YEARS,
    orbit: {
      altitudeKm: rounded(altitudeKm, 4),
      eccentricity: rounded(elements.eccentricity, 7),
      inclinationDeg: rounded(elements.inclinationDeg, 6),
      ltan: formatFineClock(localTimeHours(elements.raanDeg, epochMs)),
      argumentOfPerigeeDeg: rounded(elements.argumentOfPerigeeDeg, 4),
      meanAnomalyDeg: rounded(elements.meanAnomalyDeg, 4),
    },
    injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
    measurements: subsample(history).map(measurementOf),
  });
}

function uncheckedDesign({ name, catalogueNumber, sets }: CatalogueEntry): Design {
  const isHistory = sets.length >= MIN_HISTORY_SETS;
  const start = at(sets, isHistory ? 0 : sets.length - 1);
  const design = designAt(start, isHistory ? sets : []);
  const { spacecraft, note } = estimateSpacecraft(
    start,
    sets,
    sets.length > 1 ? orNull(() => designAt(at(sets, 0), sets)) : null,
  );
  const origin = `This design was imported from ${isHistory ? `the first of ${sets.length} element sets` : 'an element set'}${catalogueNumber === null ? '' : ` of object ${catalogueNumber}`}.`;
  return {
    ...design,
    name: name.slice(0, MAX_NAME_LENGTH),
    spacecraft,
    provenance: [origin, note, start.warning].filter(Boolean).join(' '),
  };
}

/**
 * Builds a full-model design at the object's epoch. With several element sets, the design starts at the
 * first and the others become measurements.
 */
export function designFromElements(entry: CatalogueEntry): Design {
  const design = attempt(() => checkedDesign(uncheckedDesign(entry)));
  // The error's advice is dropped, because the user cannot change an imported orbit.
  if (design instanceof InputError)
    refuse(
      `${entry.name} is outside Heliosync’s limits. ${new InputError(design.place, design.reason).message}`,
    );
  return design;
}
