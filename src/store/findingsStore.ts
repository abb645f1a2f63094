import { create } from 'zustand';
import type { Design } from '../design/design';
import { valueOf, type Edits } from '../design/edit';
import { DRAG_TRUST_PERCENT } from '../engine/analyses/drift/fitDrag';
import type { Findings, Result } from '../engine/assessment/parts';
import type { Verdict } from '../engine/assessment/verdict';
import type { Lane } from '../workers/Lane';
import { editOnce, useDesign } from './designStore';
import { newLane } from './lanes';
import { notify } from './pageStore';
import { useResult } from './resultStore';

interface FindingsState {
  /** The last ones finished. While the next are under way, panels show these dimmed. */
  readonly findings: Findings | null;
  /** The result that they belong to. */
  readonly of: Result | null;
  /** The share done of the next one, or `null` when none is under way. */
  readonly progress: number | null;
  /** They come first, and belong to `verdictsOf`. */
  readonly verdicts: readonly Verdict[];
  readonly verdictsOf: Result | null;
  readonly searchProgress: number | null;
  readonly searchLane: Lane;
}

export const useFindings = create<FindingsState>(() => ({
  findings: null,
  of: null,
  progress: 0,
  verdicts: [],
  verdictsOf: null,
  searchProgress: null,
  searchLane: newLane(),
}));

/** Keeps the findings up with the result from now on. */
export function followResult(): void {
  const lane = newLane();
  const assessResult = (): void => {
    const { result } = useResult.getState();
    useFindings.setState({ progress: 0 });
    lane.run('findings', result.design, {
      progress: (progress) => useFindings.setState({ progress }),
      part: ({ verdicts }) => useFindings.setState({ verdicts, verdictsOf: result }),
      done: (findings) => useFindings.setState({ findings, of: result, progress: null }),
      failed: () =>
        useFindings.setState({
          findings: null,
          of: result,
          progress: null,
          verdicts: [],
          verdictsOf: result,
        }),
    });
  };
  assessResult();
  useResult.subscribe(assessResult);
  useDesign.subscribe(({ design }, before) => {
    if (design === before.design) return;
    useFindings.getState().searchLane.cancel();
    useFindings.setState({ searchProgress: null });
    if (useResult.getState().result.design === design) return;
    // The forecast is still in a worker, so the findings in hand are already out of date.
    lane.cancel();
    useFindings.setState({ progress: 0 });
  });
}

/** Searches for one value of the design, and adopts it as one undo step. */
function adopt(
  job: 'bestBiasDeg' | 'fittedDragAreaM2',
  key: string,
  along: (design: Design) => Edits = () => ({}),
): void {
  const { design } = useDesign.getState();
  const stop = (): void => useFindings.setState({ searchProgress: null });
  useFindings.setState({ searchProgress: 0 });
  useFindings.getState().searchLane.run(job, design, {
    progress: (searchProgress) => useFindings.setState({ searchProgress }),
    failed: stop,
    done(value) {
      stop();
      if (value === valueOf(design, key)) notify('Nothing better than the present value was found.');
      editOnce(key, { model: 'full', [key]: value, ...along(design) });
    },
  });
}

export const findBias = (): void => adopt('bestBiasDeg', 'orbit.inclinationBiasDeg');

export const fitDragArea = (): void =>
  adopt('fittedDragAreaM2', 'spacecraft.dragAreaM2', ({ measurements }) => ({
    'forces.drag': true,
    'spacecraft.dragUncertaintyPercent': DRAG_TRUST_PERCENT.fitted,
    provenance: `The drag area is fitted to the ${measurements.length} measured altitudes; node time and inclination are predicted.`,
  }));
