/** Tells which optional topics a design uses. Results and reports leave out the unused ones by default. */
import type { Design, Site } from './design';

export const stationsOf = ({ sites }: Design): Site[] => sites.filter(({ kind }) => kind === 'station');
export const targetsOf = ({ sites }: Design): Site[] => sites.filter(({ kind }) => kind === 'target');

export const usesConstellation = ({ constellation }: Design): boolean => constellation.satellites > 1;

export const usesContact = ({ downlinkMbps, requirements }: Design): boolean =>
  downlinkMbps !== null || requirements.gigabytesPerDay !== null || requirements.contactGapHours !== null;

export const usesRevisit = (design: Design): boolean =>
  design.requirements.revisitHours !== null || usesConstellation(design);
