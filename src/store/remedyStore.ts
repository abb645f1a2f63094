import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Design } from '../design/design';
import { isRideshare } from '../design/launchers';
import { resultFor } from '../engine/assessment/parts';
import { LOCKS, type Lock } from '../engine/assessment/remedies/levers';
import { byPreference, type Remedy, type Solution } from '../engine/assessment/remedies/solve';
import type { Lane } from '../workers/Lane';
import { useDesign } from './designStore';
import { newLane } from './lanes';
import type { Pin } from './pinStore';

interface RemedyState {
  /** The design that the search is for. `null` when none was asked for. */
  readonly of: Design | null;
  readonly locks: readonly Lock[];
  /** Those found so far. */
  readonly remedies: readonly Remedy[];
  readonly solution: Solution | null;
  readonly progress: number | null;
  /** The remedy under the pointer, which the scene draws beside the pins. */
  readonly preview: Pin | null;
  readonly lane: Lane;
}

export const PREVIEW = { letter: 'Remedy', colour: 'good' } as const;

const NOTHING = { of: null, remedies: [], solution: null, progress: null, preview: null };

export const useRemedies = create<RemedyState>(() => ({ ...NOTHING, locks: [], lane: newLane() }));

export function findRemedies(): void {
  const [{ design }, { lane, locks }] = [useDesign.getState(), useRemedies.getState()];
  useRemedies.setState({ ...NOTHING, of: design, progress: 0 });
  lane.run(
    'solve',
    { design, locks },
    {
      progress: (progress) => useRemedies.setState({ progress }),
      part: (remedy) =>
        useRemedies.setState(({ remedies }) => ({ remedies: [...remedies, remedy].sort(byPreference) })),
      done: (solution) => useRemedies.setState({ solution, remedies: solution.remedies, progress: null }),
      failed: () => useRemedies.setState({ progress: null }),
    },
  );
}

export function dropRemedies(): void {
  useRemedies.getState().lane.cancel();
  useRemedies.setState(NOTHING);
}

export function setLock(lock: Lock, isLocked: boolean): void {
  useRemedies.setState(({ locks }) => ({
    locks: LOCKS.filter((one) => (one === lock ? isLocked : locks.includes(one))),
  }));
  findRemedies();
}

const OF_THE_LAUNCH: readonly Lock[] = ['altitude', 'nodeTime', 'bias'];

/** A shared launch goes where its main payload does. */
export const lockLaunch = (isLocked: boolean): void =>
  useRemedies.setState(({ locks }) => ({
    locks: LOCKS.filter((one) => (OF_THE_LAUNCH.includes(one) ? isLocked : locks.includes(one))),
  }));

export function remedyPin(of: Design, { design, disposal }: Remedy): Pin {
  const isSameFlight = shallow(of.orbit, design.orbit) && shallow(of.stationKeeping, design.stationKeeping);
  return { ...PREVIEW, result: resultFor(design), ...(isSameFlight && { disposal }) };
}

export const previewRemedy = (remedy: Remedy | null): void =>
  useRemedies.setState({ preview: remedy && remedyPin(useDesign.getState().design, remedy) });

/** Remedies belong to one design, and locks to one piece of work. */
export const dropStaleRemedies = (): (() => void) =>
  useDesign.subscribe(({ design, id }, before) => {
    if (id !== before.id) useRemedies.setState({ locks: isRideshare(design) ? OF_THE_LAUNCH : [] });
    if (useRemedies.getState().of && design !== useRemedies.getState().of) dropRemedies();
  });
