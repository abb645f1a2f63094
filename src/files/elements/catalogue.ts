import { InputError } from '../../base/InputError';
import { at, cosDeg, RAD_PER_DEG } from '../../base/math';
import { EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { localTimeHours } from '../../engine/astro/time';
import { zonalRates } from '../../engine/models/propagator/zonal';
import { readCatalogueNumber, type ElementSet, type Found } from './elementSet';
import { historiesOf } from './sameObject';

/** One object, with its element sets from oldest to newest. The figures are from the newest. */
export interface Entry {
  readonly name: string;
  readonly catalogueNumber: number | null;
  readonly designator: string;
  readonly altitudeKm: number;
  readonly inclinationDeg: number;
  readonly ltanHours: number;
  readonly isSunSynchronous: boolean;
  readonly sets: readonly ElementSet[];
}

export interface Catalogue {
  readonly entries: readonly Entry[];
  /** A message for each of the first records that could not be read, and how many there were in all. */
  readonly faults: readonly string[];
  readonly skipped: number;
  readonly warnings: readonly string[];
}

/** The node time moves by less than about 12 minutes a month. */
const SYNCHRONOUS_WITHIN_DEG_PER_DAY = 0.1;

const MOST_FAULTS = 200;
/** A file is given up once it has this many more bad records than good ones. */
const MOST_SKIPPED = 1000;

function entryOf(sets: ElementSet[]): Entry {
  const { name, catalogueNumber, designator, elements, epochMs } = at(sets, sets.length - 1);
  const { semiMajorAxisKm, eccentricity, inclinationDeg, raanDeg } = elements;
  const nodeDegPerDay =
    zonalRates(semiMajorAxisKm, eccentricity ** 2, cosDeg(inclinationDeg)).nodeRadPerDay / RAD_PER_DEG;
  return {
    name: name || `Object ${catalogueNumber ?? designator}`.trim(),
    catalogueNumber,
    designator,
    altitudeKm: semiMajorAxisKm - EARTH_RADIUS_KM,
    inclinationDeg,
    ltanHours: localTimeHours(raanDeg, epochMs),
    isSunSynchronous: Math.abs(nodeDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY) < SYNCHRONOUS_WITHIN_DEG_PER_DAY,
    sets,
  };
}

export function catalogueOf(found: Found): Catalogue {
  const byObject = new Map<number | string, ElementSet[]>();
  const faults: string[] = [];
  let [read, skipped] = [0, 0];
  for (const record of found) {
    if (record instanceof InputError) {
      if (skipped++ < MOST_FAULTS) faults.push(record.message);
      if (skipped > read + MOST_SKIPPED)
        throw new InputError(
          '',
          `Over ${MOST_SKIPPED} records cannot be read, so the rest was not tried. The first is at ${faults[0]}`,
        );
    } else {
      read++;
      const key = record.catalogueNumber ?? `${record.designator} ${record.name}`;
      if (!byObject.get(key)?.push(record)) byObject.set(key, [record]);
    }
  }
  return { entries: [...byObject.values()].flatMap(historiesOf).map(entryOf), faults, skipped, warnings: [] };
}

/** The objects with exactly this number, designator or name, and those whose name or designator merely holds the text. */
export function search(entries: readonly Entry[], query: string): { exact: Entry[]; partial: Entry[] } {
  const [wanted, number] = [query.trim().toUpperCase(), readCatalogueNumber(query)];
  const matches = { exact: [] as Entry[], partial: [] as Entry[] };
  for (const entry of entries) {
    const words = [entry.name, entry.designator, ...entry.sets.map(({ name }) => name)].map((word) =>
      word.toUpperCase(),
    );
    if (wanted && ((number !== null && entry.catalogueNumber === number) || words.includes(wanted)))
      matches.exact.push(entry);
    else if (words.some((word) => word.includes(wanted))) matches.partial.push(entry);
  }
  return matches;
}
