import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Design } from '../design/design';
import { isRideshare } from '../design/injectionErrors';
import { computeForecast } from '../engine/assessment/parts';
import { LOCKS, type Lock } from '../engine/assessment/search/parameters';
import type { Proposal } from '../engine/assessment/search/solve';
import { createJobStore } from './createJobStore';
import { useDesign } from './designStore';
import type { Pin } from './pinStore';

/** The search behind Make it pass. Each proposal arrives as a part, as soon as it is verified. */
export const useSearch = createJobStore<'solve', Design>('solve');

interface ProposalState {
  readonly locks: readonly Lock[];
  /** The user has asked to see the proposals. A slide can also start the search, without showing them. */
  readonly isShown: boolean;
  /** The proposal under the pointer, which the scene draws beside the pinned designs. */
  readonly preview: Pin | null;
}

export const PREVIEW = { letter: 'Proposal', colour: 'good' } as const;

export const useProposals = create<ProposalState>(() => ({ locks: [], isShown: false, preview: null }));

export function clearProposals(): void {
  useSearch.clear();
  useProposals.setState({ preview: null, isShown: false });
}

export function findProposals(): void {
  startSearch();
  useProposals.setState({ isShown: true });
}

export function startSearch(): void {
  const { design } = useDesign.getState();
  clearProposals();
  useSearch.request(design, { design, locks: useProposals.getState().locks });
}

export function setLock(lock: Lock, isLocked: boolean): void {
  useProposals.setState(({ locks }) => ({
    locks: LOCKS.filter((candidate) => (candidate === lock ? isLocked : locks.includes(candidate))),
  }));
  findProposals();
}

const RIDESHARE_LOCKS: readonly Lock[] = ['altitude', 'nodeTime', 'bias'];

/** Locks or unlocks the parameters that a rideshare cannot choose, because the main payload sets them. */
export const lockLaunch = (isLocked: boolean): void =>
  useProposals.setState(({ locks }) => ({
    locks: LOCKS.filter((candidate) =>
      RIDESHARE_LOCKS.includes(candidate) ? isLocked : locks.includes(candidate),
    ),
  }));

function proposalPin(current: Design, { design, disposal }: Proposal): Pin {
  const isSameTrajectory =
    shallow(current.orbit, design.orbit) && shallow(current.stationKeeping, design.stationKeeping);
  return { ...PREVIEW, forecast: computeForecast(design), ...(isSameTrajectory && { disposal }) };
}

export const previewProposal = (proposal: Proposal | null): void =>
  useProposals.setState({ preview: proposal && proposalPin(useDesign.getState().design, proposal) });

/** Clears the proposals when the design changes, and resets the locks when other work is opened. */
export const clearStaleProposals = (): (() => void) =>
  useDesign.subscribe(({ design, id }, before) => {
    if (id !== before.id) useProposals.setState({ locks: isRideshare(design) ? RIDESHARE_LOCKS : [] });
    const { requested } = useSearch.getState();
    if (requested && design !== requested) clearProposals();
  });
