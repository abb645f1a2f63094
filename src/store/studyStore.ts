import { create } from 'zustand';
import type { Result } from '../engine/analyse';
import type { Study } from '../engine/study';
import { editOnce, useDesign } from './designStore';
import { useResult } from './resultStore';
import { Lane } from './work/Lane';

interface StudyState {
  /** The last one finished. While the next is under way, panels show it dimmed. */
  readonly study: Study | null;
  /** The result that it belongs to. */
  readonly of: Result | null;
  /** The share done of the next one, or `null` when none is under way. */
  readonly progress: number | null;
  readonly biasProgress: number | null;
}

export const useStudy = create<StudyState>(() => ({
  study: null,
  of: null,
  progress: null,
  biasProgress: null,
}));

const [studyLane, biasLane] = [new Lane(), new Lane()];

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
    biasLane.cancel();
    useStudy.setState({ biasProgress: null });
    if (useResult.getState().result.design === design) return;
    // The forecast is still in a worker, so the study in hand is already out of date.
    studyLane.cancel();
    useStudy.setState({ progress: 0 });
  });
}

export function findBias(): void {
  useStudy.setState({ biasProgress: 0 });
  biasLane.run('bestBiasDeg', useDesign.getState().design, {
    progress: (biasProgress) => useStudy.setState({ biasProgress }),
    failed: () => useStudy.setState({ biasProgress: null }),
    done(biasDeg) {
      useStudy.setState({ biasProgress: null });
      editOnce('orbit.inclinationBiasDeg', { model: 'full', 'orbit.inclinationBiasDeg': biasDeg });
    },
  });
}
