import { shorten } from '../base/format';
import type { Site } from '../design/design';
import { MAX_SITES } from '../design/inputs/coverage';
import type { GeodeticPoint } from '../engine/astro/ground';
import type { SiteList } from '../files/sites';
import { formatList } from '../wording/format';
import { editOnce, useDesign } from './designStore';
import { chooseSite, notify, usePage, warn } from './pageStore';

/** The index of the site in hand, which is valid whenever there is a site at all. */
export const useChosenSite = (sites: readonly Site[]): number =>
  Math.min(
    usePage((page) => page.site),
    sites.length - 1,
  );

export function addSite(place: GeodeticPoint, kind: Site['kind'] = 'target'): void {
  const { sites } = useDesign.getState().design;
  if (sites.length >= MAX_SITES) return warn(`A design holds up to ${MAX_SITES} sites. Remove one first.`);
  editOnce('sites', {
    sites: [
      ...sites,
      { name: `${kind === 'target' ? 'Site' : 'Station'} ${sites.length + 1}`, kind, ...place, maskDeg: 5 },
    ],
  });
  chooseSite(sites.length);
}

/** Adds those that the design does not have yet, as one undo step, and says what was left out. */
export function addSites({ sites: offered, faults, unread = [] }: SiteList): void {
  const { sites } = useDesign.getState().design;
  const isKnown = (site: Site): boolean =>
    sites.some(
      (one) =>
        one.kind === site.kind &&
        one.latitudeDeg === site.latitudeDeg &&
        one.longitudeDeg === site.longitudeDeg,
    );
  const fresh = offered.filter((site) => !isKnown(site));
  const added = fresh.slice(0, MAX_SITES - sites.length);
  editOnce('sites', { sites: [...sites, ...added] });
  const leftOut = [
    ...faults.slice(0, 5).map((fault) => `Left out ${fault}`),
    faults.length > 5 && `${faults.length - 5} more rows were left out.`,
    unread.length > 0 && `Columns not read: ${shorten(unread.join(', '), 120)}.`,
    added.length < fresh.length &&
      `A design holds up to ${MAX_SITES} sites, so the last ${fresh.length - added.length} were left out.`,
  ].filter(Boolean);
  const known =
    fresh.length < offered.length
      ? ` ${offered.length - fresh.length} ${offered.length - fresh.length === 1 ? 'was' : 'were'} there already.`
      : '';
  const stations = added.filter(({ kind }) => kind === 'station').length;
  const counts = [
    [added.length - stations, 'target'],
    [stations, 'station'],
  ] as const;
  const what =
    formatList(
      counts.flatMap(([count, kind]) => (count ? [`${count} ${kind}${count > 1 ? 's' : ''}`] : [])),
    ) || 'no sites';
  (leftOut.length > 0 ? warn : notify)([`Added ${what}.${known}`, ...leftOut].join(' '));
}

/** What a site is unless its file says: the Contact tab is about stations. */
export const usualKind = (): Site['kind'] => (usePage.getState().tab === 'contact' ? 'station' : 'target');
