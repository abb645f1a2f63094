import { attempt, InputError } from '../base/InputError';
import type { Model } from '../design/design';
import { openDesign, useDesign } from './designStore';
import { warn } from './pageStore';

/** Switches the model as one undo step, or reports why that model cannot propagate the design. */
export function switchModel(model: Model): void {
  const error = attempt(() => openDesign({ ...useDesign.getState().design, model }));
  if (error instanceof InputError) warn(`The ${model} model cannot propagate this design. ${error.text}`);
}
