import { shorten } from '../base/format';
import type { Site } from '../design/design';
import { MAX_SITES } from '../design/inputs/coverage';
import type { GeodeticPoint } from '../engine/astro/ground';
import type { SiteList } from '../files/sites';
import { formatList } from '../wording/format';
import { editOnce, useDesign } from './designStore';
import { selectSite, notify, usePage, warn } from './pageStore';

/** Returns the index of the selected site if it is of this kind, or else of the first that is, or else −1. */
export const useSelectedSite = (sites: readonly Site[], kind: Site['kind']): number =>
  usePage(({ site }) => (sites[site]?.kind === kind ? site : sites.findIndex((one) => one.kind === kind)));

export function addSite(place: GeodeticPoint, kind: Site['kind'] = 'target'): void {
  const { sites } = useDesign.getState().design;
  if (sites.length >= MAX_SITES) return warn(`A design holds up to ${MAX_SITES} sites. Remove a site first.`);
  editOnce('sites', {
    sites: [
      ...sites,
      { name: `${kind === 'target' ? 'Target' : 'Station'} ${sites.length + 1}`, kind, ...place, maskDeg: 5 },
    ],
  });
  selectSite(sites.length);
}

/** Adds the sites that the design does not have yet, as one undo step, and reports what was left out. */
export function addSites({ sites: offered, errors, unread = [] }: SiteList): void {
  const { sites } = useDesign.getState().design;
  const isKnown = (site: Site): boolean =>
    sites.some(
      (other) =>
        other.kind === site.kind &&
        other.latitudeDeg === site.latitudeDeg &&
        other.longitudeDeg === site.longitudeDeg,
    );
  const newSites = offered.filter((site) => !isKnown(site));
  const added = newSites.slice(0, MAX_SITES - sites.length);
  editOnce('sites', { sites: [...sites, ...added] });
  if (added.length > 0) selectSite(sites.length);
  const leftOut = [
    ...errors.slice(0, 5).map((message) => `Left out ${message}`),
    errors.length > 5 && `${errors.length - 5} more rows were left out.`,
    unread.length > 0 && `These columns were not read: ${shorten(unread.join(', '), 120)}.`,
    added.length < newSites.length &&
      `A design holds up to ${MAX_SITES} sites, so the last ${newSites.length - added.length} were left out.`,
  ].filter(Boolean);
  const repeats = offered.length - newSites.length;
  const repeatsNote = repeats
    ? ` ${repeats} ${repeats === 1 ? 'site was' : 'sites were'} already in the design.`
    : '';
  const stations = added.filter(({ kind }) => kind === 'station').length;
  const counts = [
    [added.length - stations, 'target'],
    [stations, 'ground station'],
  ] as const;
  const addedText =
    formatList(
      counts.flatMap(([count, kind]) => (count ? [`${count} ${kind}${count > 1 ? 's' : ''}`] : [])),
    ) || 'no sites';
  (leftOut.length > 0 ? warn : notify)([`Added ${addedText}.${repeatsNote}`, ...leftOut].join(' '));
}

/**
 * Returns the kind for a site whose file gives none: a ground station in the Contact tab, otherwise a
 * target.
 */
export const defaultSiteKind = (): Site['kind'] =>
  usePage.getState().tab === 'contact' ? 'station' : 'target';
