/** The library. Each name here is a promise: see docs/library.md. */

export { InputError } from './base/InputError';
export type { Design } from './design/design';
export { parseDesign } from './design/parseDesign';
export type { ResultJson as Result } from './files/resultJson';
import type { Design } from './design/design';
import { parseDesign } from './design/parseDesign';
import { Assessment } from './engine/assessment/Assessment';
import { resultJson, type ResultJson } from './files/resultJson';

/** What `heliosync run --json` prints, and with `odds`, what `--odds` adds. Throws an InputError for a design that is out of range or cannot fly. */
export const assess = (design: Design, { odds = false }: { odds?: boolean } = {}): ResultJson =>
  resultJson(new Assessment(parseDesign(design)), odds);
