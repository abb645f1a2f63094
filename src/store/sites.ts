import type { Site } from '../design/design';
import { MAX_SITES } from '../design/inputs/coverage';
import type { GeodeticPoint } from '../engine/astro/ground';
import { editOnce, useDesign } from './designStore';
import { selectSite, usePage, warn } from './pageStore';

/** Returns the index of the selected site if it is of this kind, or else of the first that is, or else −1. */
export const useSelectedSite = (sites: readonly Site[], kind: Site['kind']): number =>
  usePage(({ site }) => (sites[site]?.kind === kind ? site : sites.findIndex((one) => one.kind === kind)));

export function addSite(place: GeodeticPoint, kind: Site['kind'] = 'target'): void {
  const { sites } = useDesign.getState().design;
  addSites([
    { name: `${kind === 'target' ? 'Target' : 'Station'} ${sites.length + 1}`, kind, ...place, maskDeg: 5 },
  ]);
}

/** Appends sites as one undo step. */
export function addSites(added: readonly Site[]): void {
  const { sites } = useDesign.getState().design;
  if (sites.length + added.length > MAX_SITES)
    return warn(`A design holds up to ${MAX_SITES} sites. Remove a site first.`);
  editOnce('sites', { sites: [...sites, ...added] });
  selectSite(sites.length);
}

/**
 * Returns the kind for a site whose file gives none: a ground station in the Contact tab, otherwise a
 * target.
 */
export const defaultSiteKind = (): Site['kind'] =>
  usePage.getState().tab === 'contact' ? 'station' : 'target';
