import { attempt, InputError } from '../base/InputError';
import type { Model } from '../design/design';
import { openDesign, useDesign } from './designStore';
import { warn } from './pageStore';

/** One undo step, or a notice of why that model cannot fly the design. */
export function switchModel(model: Model): void {
  const fault = attempt(() => openDesign({ ...useDesign.getState().design, model }));
  if (fault instanceof InputError) warn(`The ${model} model cannot fly this design. ${fault.text}`);
}
