import type { Design } from '../design/design';
import { valueOf, type Edits } from '../design/edit';
import { DRAG_UNCERTAINTY_PERCENT } from '../engine/analyses/drift/fitDrag';
import { createJobStore } from './createJobStore';
import { editOnce, useDesign } from './designStore';
import { notify } from './pageStore';

/** Searches for the best value of one input, which then goes into the design as one undo step. */

function adopt(key: string, value: number, design: Design, edits: Edits = {}): void {
  if (value === valueOf(design, key)) notify('No better value than the present one was found.');
  editOnce(key, { model: 'full', [key]: value, ...edits });
}

export const useBiasSearch = createJobStore('bestBiasDeg', (biasDeg, design: Design) =>
  adopt('orbit.inclinationBiasDeg', biasDeg, design),
);

export const useDragFit = createJobStore('fittedDragAreaM2', (areaM2, design: Design) =>
  adopt('spacecraft.dragAreaM2', areaM2, design, {
    'forces.drag': true,
    'spacecraft.dragUncertaintyPercent': DRAG_UNCERTAINTY_PERCENT.fitted,
    provenance: `The drag area is fitted to the ${design.measurements.length} measured altitudes. The node time and the inclination are predicted.`,
  }),
);

const currentDesign = (): Design => useDesign.getState().design;
export const findBias = (): void => useBiasSearch.request(currentDesign(), currentDesign());
export const fitDragArea = (): void => useDragFit.request(currentDesign(), currentDesign());

export const cancelStaleFits = (): (() => void) =>
  useDesign.subscribe(({ design }, before) => {
    if (design !== before.design) [useBiasSearch, useDragFit].forEach(({ cancel }) => cancel());
  });
