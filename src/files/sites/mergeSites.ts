import { shorten } from '../../base/format';
import { at } from '../../base/math';
import { quote } from '../../base/schemaParts';
import type { Site } from '../../design/design';
import { MAX_SITES } from '../../design/inputs/coverage';
import { formatList } from '../../wording/format';
import type { SiteList } from './mapSites';

export interface SiteMerge {
  /** The sites to append, each with a name of its own. */
  readonly added: readonly Site[];
  /** For example "2 targets and 1 ground station". */
  readonly countText: string;
  /** Everything that was left out, renamed or not read. */
  readonly notices: readonly string[];
}

const MAX_LISTED_ERRORS = 20;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** One site may be listed to the arcsecond in one place and in decimals in another. This is about 100 m. */
const SAME_SITE_WITHIN_DEG = 0.001;

/** Antennas with different names may stand metres apart, so only their exact positions count. */
function isSamePlace(a: Site, b: Site): boolean {
  const apartDeg = Math.hypot(a.latitudeDeg - b.latitudeDeg, a.longitudeDeg - b.longitudeDeg);
  return a.kind === b.kind && apartDeg <= (a.name && a.name === b.name ? SAME_SITE_WITHIN_DEG : 0);
}

/** Chooses the sites of a list that a design does not have yet, as many as it has room for. */
export function mergeSites(existing: readonly Site[], { sites, errors, notes }: SiteList): SiteMerge {
  const isRepeat = (site: Site, index: number): boolean =>
    existing.some((other) => isSamePlace(site, other)) ||
    sites.findIndex((other) => isSamePlace(site, other) && other.name === site.name) < index;
  const fresh = sites.filter((site, index) => !isRepeat(site, index));
  const names = new Set(existing.map(({ name }) => name));
  const fitting = fresh.slice(0, MAX_SITES - existing.length);
  const added = fitting.map((site, index) => {
    const wanted = site.name || `Site ${existing.length + index + 1}`;
    let name = wanted;
    for (let copy = 2; names.has(name); copy++) name = `${wanted} (${copy})`;
    names.add(name);
    return { ...site, name };
  });
  const renamed = added
    .filter(({ name }, index) => name !== at(fitting, index).name)
    .map(({ name }) => quote(name));
  const stations = added.filter(({ kind }) => kind === 'station').length;
  const counts = [
    added.length > stations && counted(added.length - stations, 'target'),
    stations > 0 && counted(stations, 'ground station'),
  ];
  const notices = [
    ...errors.slice(0, MAX_LISTED_ERRORS).map((message) => `Left out ${message}`),
    errors.length > MAX_LISTED_ERRORS &&
      `Left out ${counted(errors.length - MAX_LISTED_ERRORS, 'more row')}.`,
    fresh.length < sites.length &&
      `Left out ${counted(sites.length - fresh.length, 'site')} that the design or the list already has.`,
    added.length < fresh.length &&
      `A design holds up to ${MAX_SITES} sites, so the last ${fresh.length - added.length} are left out.`,
    renamed.length > 0 && `Missing or repeated names became ${shorten(renamed.join(', '), 200)}.`,
    ...notes,
  ];
  return {
    added,
    countText: formatList(counts.flatMap((text) => text || [])) || 'no sites',
    notices: notices.flatMap((text) => text || []),
  };
}
