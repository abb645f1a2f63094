import type { Design } from '../design/design';
import { valueOf, type Edits } from '../design/edit';
import { DRAG_UNCERTAINTY_PERCENT } from '../engine/analyses/drift/fitDrag';
import { createJobStore } from './createJobStore';
import { editOnce, useDesign } from './designStore';
import { notify } from './pageStore';

/** Writes the value that a search found into the design, as one undo step. */
function applyFittedValue(key: string, value: number, design: Design, edits: Edits = {}): void {
  if (value === valueOf(design, key)) notify('The search found no better value than the current one.');
  editOnce(key, { model: 'full', [key]: value, ...edits });
}

export const useBiasSearch = createJobStore('bestBiasDeg', (biasDeg, design: Design) =>
  applyFittedValue('orbit.inclinationBiasDeg', biasDeg, design),
);

export const useDragFit = createJobStore('fittedDragAreaM2', (areaM2, design: Design) =>
  applyFittedValue('spacecraft.dragAreaM2', areaM2, design, {
    'forces.drag': true,
    'spacecraft.shape': null,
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
