import { create } from 'zustand';
import type { Result } from '../engine/assessment/parts';
import type { Design } from '../design/design';
import type { Edits } from '../design/edit';
import type { Study } from '../engine/assessment/Assessment';
import { editOnce, useDesign } from './designStore';
import { useResult } from './resultStore';
import { Lane } from '../workers/Lane';

interface StudyState {
  /** The last one finished. While the next is under way, panels show it dimmed. */
  readonly study: Study | null;
  /** The result that it belongs to. */
  readonly of: Result | null;
  /** The share done of the next one, or `null` when none is under way. */
  readonly progress: number | null;
  readonly searchProgress: number | null;
}

export const useStudy = create<StudyState>(() => ({
  study: null,
  of: null,
  progress: 0,
  searchProgress: null,
}));

const [studyLane, searchLane] = [new Lane(), new Lane()];

function studyResult(): void {
  const { result } = useResult.getState();
  useStudy.setState({ progress: 0 });
  studyLane.run('study', result.design, {
    progress: (progress) => useStudy.setState({ progress }),
    done: (study) => useStudy.setState({ study, of: result, progress: null }),
    failed: () => useStudy.setState({ study: null, of: result, progress: null }),
  });
}

/** Keeps the study up with the result from now on. */
export function startStudying(): void {
  studyResult();
  useResult.subscribe(studyResult);
  useDesign.subscribe(({ design }, before) => {
    if (design === before.design) return;
    searchLane.cancel();
    useStudy.setState({ searchProgress: null });
    if (useResult.getState().result.design === design) return;
    // The forecast is still in a worker, so the study in hand is already out of date.
    studyLane.cancel();
    useStudy.setState({ progress: 0 });
  });
}

/** Searches for one value of the design, and adopts it as one undo step. */
function adopt(
  job: 'bestBiasDeg' | 'fittedDragAreaM2',
  key: string,
  along: (design: Design) => Edits = () => ({}),
): void {
  const { design } = useDesign.getState();
  const stop = (): void => useStudy.setState({ searchProgress: null });
  useStudy.setState({ searchProgress: 0 });
  searchLane.run(job, design, {
    progress: (searchProgress) => useStudy.setState({ searchProgress }),
    failed: stop,
    done(value) {
      stop();
      editOnce(key, { model: 'full', [key]: value, ...along(design) });
    },
  });
}

export const findBias = (): void =>
  adopt('bestBiasDeg', 'orbit.inclinationBiasDeg', () => ({ 'stationKeeping.inclination': false }));

export const fitDragArea = (): void =>
  adopt('fittedDragAreaM2', 'spacecraft.dragAreaM2', ({ measurements }) => ({
    'forces.drag': true,
    provenance: `The drag area is fitted to the ${measurements.length} measured altitudes; node time and inclination are predicted.`,
  }));
