import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Design } from '../design/design';
import { isRideshare } from '../design/launchers';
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
  /** The proposal under the pointer, which the scene draws beside the pinned designs. */
  readonly preview: Pin | null;
}

export const PREVIEW = { letter: 'Proposal', colour: 'good' } as const;

export const useProposals = create<ProposalState>(() => ({ locks: [], preview: null }));

export function clearProposals(): void {
  useSearch.clear();
  useProposals.setState({ preview: null });
}

export function findProposals(): void {
  const { design } = useDesign.getState();
  clearProposals();
  useSearch.request(design, { design, locks: useProposals.getState().locks });
}

export function setLock(lock: Lock, isLocked: boolean): void {
  useProposals.setState(({ locks }) => ({
    locks: LOCKS.filter((one) => (one === lock ? isLocked : locks.includes(one))),
  }));
  findProposals();
}

const OF_THE_LAUNCH: readonly Lock[] = ['altitude', 'nodeTime', 'bias'];

/** A shared launch goes where its main payload does. */
export const lockLaunch = (isLocked: boolean): void =>
  useProposals.setState(({ locks }) => ({
    locks: LOCKS.filter((one) => (OF_THE_LAUNCH.includes(one) ? isLocked : locks.includes(one))),
  }));

export function proposalPin(of: Design, { design, disposal }: Proposal): Pin {
  const isSameFlight = shallow(of.orbit, design.orbit) && shallow(of.stationKeeping, design.stationKeeping);
  return { ...PREVIEW, forecast: computeForecast(design), ...(isSameFlight && { disposal }) };
}

export const previewProposal = (proposal: Proposal | null): void =>
  useProposals.setState({ preview: proposal && proposalPin(useDesign.getState().design, proposal) });

/** Remedies belong to one design, and locks to one piece of work. */
export const clearStaleProposals = (): (() => void) =>
  useDesign.subscribe(({ design, id }, before) => {
    if (id !== before.id) useProposals.setState({ locks: isRideshare(design) ? OF_THE_LAUNCH : [] });
    const { requested } = useSearch.getState();
    if (requested && design !== requested) clearProposals();
  });
