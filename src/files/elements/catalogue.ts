import { EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { zonalRates } from '../../engine/models/propagator/zonal';
import { InputError } from '../../base/InputError';
import { at, cosDeg, RAD_PER_DEG } from '../../base/math';
import { localTimeHours } from '../../engine/astro/time';
import { readCatalogueNumber, type ElementSet, type Found } from './elementSet';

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
  /** A message for each record that could not be read. */
  readonly faults: readonly string[];
}

/** The node time moves by less than about 12 minutes a month. */
const SYNCHRONOUS_WITHIN_DEG_PER_DAY = 0.1;

function entryOf(found: ElementSet[]): Entry {
  const sets = [...new Map(found.map((set) => [set.epochMs, set])).values()].sort(
    (a, b) => a.epochMs - b.epochMs,
  );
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
  for (const record of found) {
    if (record instanceof InputError) faults.push(record.message);
    else {
      const key = record.catalogueNumber ?? `${record.designator} ${record.name}`;
      if (!byObject.get(key)?.push(record)) byObject.set(key, [record]);
    }
  }
  return { entries: [...byObject.values()].map(entryOf), faults };
}

/** The objects with exactly this number, designator or name, and those whose name or designator merely holds the text. */
export function search(entries: readonly Entry[], query: string): { exact: Entry[]; partial: Entry[] } {
  const [wanted, number] = [query.trim().toUpperCase(), readCatalogueNumber(query)];
  const matches = { exact: [] as Entry[], partial: [] as Entry[] };
  for (const entry of entries) {
    const words = [entry.name.toUpperCase(), entry.designator.toUpperCase()];
    if (wanted && ((number !== null && entry.catalogueNumber === number) || words.includes(wanted)))
      matches.exact.push(entry);
    else if (words.some((word) => word.includes(wanted))) matches.partial.push(entry);
  }
  return matches;
}
