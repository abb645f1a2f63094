import { InputError, refuse } from '../../base/InputError';
import { at, cosDeg, RAD_PER_DEG } from '../../base/math';
import { EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { localTimeHours } from '../../engine/astro/time';
import { zonalRates } from '../../engine/models/propagator/zonal';
import { readCatalogueNumber, type ElementSet, type ParsedRecords } from './elementSet';
import { splitHistories } from './sameObject';

/** One object, with its element sets from oldest to newest. The summary values come from the newest set. */
export interface CatalogueEntry {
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
  readonly entries: readonly CatalogueEntry[];
  /** Error messages for the first unreadable records. `skipped` counts all such records. */
  readonly errors: readonly string[];
  readonly skipped: number;
  readonly warnings: readonly string[];
}

/** Within this tolerance, the node time drifts by less than about 12 minutes a month. */
const SYNCHRONOUS_TOLERANCE_DEG_PER_DAY = 0.1;

const MAX_ERRORS = 200;
/** Reading stops once a file has this many more bad records than good ones. */
const MAX_SKIPPED = 1000;

function entryOf(sets: ElementSet[]): CatalogueEntry {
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
    isSunSynchronous: Math.abs(nodeDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY) < SYNCHRONOUS_TOLERANCE_DEG_PER_DAY,
    sets,
  };
}

export function buildCatalogue(records: ParsedRecords): Catalogue {
  const byObject = new Map<number | string, ElementSet[]>();
  const errors: string[] = [];
  let [read, skipped] = [0, 0];
  for (const record of records) {
    if (record instanceof InputError) {
      if (skipped++ < MAX_ERRORS) errors.push(record.message);
      if (skipped > read + MAX_SKIPPED)
        refuse(
          `Over ${MAX_SKIPPED} records cannot be read, so reading stopped. The first error is at ${errors[0]}`,
        );
    } else {
      read++;
      const key = record.catalogueNumber ?? `${record.designator} ${record.name}`;
      if (!byObject.get(key)?.push(record)) byObject.set(key, [record]);
    }
  }
  return {
    entries: [...byObject.values()].flatMap(splitHistories).map(entryOf),
    errors,
    skipped,
    warnings: [],
  };
}

/**
 * Returns the objects with exactly this number, designator or name, and those whose name or designator
 * contains the text.
 */
export function search(
  entries: readonly CatalogueEntry[],
  query: string,
): { exact: CatalogueEntry[]; partial: CatalogueEntry[] } {
  const [wanted, number] = [query.trim().toUpperCase(), readCatalogueNumber(query)];
  const matches = { exact: [] as CatalogueEntry[], partial: [] as CatalogueEntry[] };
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
