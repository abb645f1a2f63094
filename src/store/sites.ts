import type { Site } from '../design/design';
import { MOST_SITES } from '../design/inputs/coverage';
import type { Place } from '../engine/astro/ground';
import { editOnce, useDesign } from './designStore';
import { chooseSite, usePage, warn } from './pageStore';

/** The index of the site in hand, which is valid whenever there is a site at all. */
export const useChosenSite = (sites: readonly Site[]): number =>
  Math.min(
    usePage((page) => page.site),
    sites.length - 1,
  );

export function addSite(place: Place, kind: Site['kind'] = 'target'): void {
  const { sites } = useDesign.getState().design;
  if (sites.length >= MOST_SITES) return warn(`A design holds up to ${MOST_SITES} sites. Remove one first.`);
  editOnce('sites', {
    sites: [
      ...sites,
      { name: `${kind === 'target' ? 'Site' : 'Station'} ${sites.length + 1}`, kind, ...place, maskDeg: 5 },
    ],
  });
  chooseSite(sites.length);
}
