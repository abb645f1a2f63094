import type { Camera } from 'three';
import { attempt, InputError } from '../../base/InputError';
import { bisect, clamp } from '../../base/math';
import { withEdits } from '../../design/edit';
import { checkedDesign } from '../../engine/assessment/parts';
import { setDay, useClock } from '../../store/clockStore';
import {
  cancelGesture,
  discardRejectedEdit,
  editField,
  endGesture,
  useDesign,
} from '../../store/designStore';
import { notify } from '../../store/pageStore';
import { formatList } from '../../wording/format';
import type { SceneRuntime, DrawnFrame } from '../SceneRuntime';
import { project } from '../project';
import type { Handle } from './handles';
import { distancePx, type Pixel } from './pick';

const DEAD_ZONE_PX = 7;

export const lostPropertiesText = ({ loses }: Handle): string =>
  formatList(loses.filter((loss) => loss !== false));

/** One drag of a handle, recorded as one undo step. */
export class HandleDrag {
  value: number;
  private readonly camera: Camera;
  private readonly grip: Pixel;
  private readonly design = useDesign.getState().design;
  private readonly day = useClock.getState().now.day;
  private hasMoved = false;
  /** The validation message that stops the drag from going further. */
  refusal: string | undefined;

  constructor(
    readonly handle: Handle,
    private readonly runtime: SceneRuntime,
    private readonly lastFrame: DrawnFrame,
    pixel: Pixel,
  ) {
    this.value = handle.value;
    this.camera = lastFrame.camera.clone();
    const handlePixel = this.pixelFor(handle.value);
    this.grip = { x: pixel.x - handlePixel.x, y: pixel.y - handlePixel.y };
    runtime.lockedFraming = runtime.cameraDamper.current;
    endGesture();
    // Invalid text left in other fields must not be applied along with the drag.
    Object.keys(useDesign.getState().rejectedEdits).forEach(discardRejectedEdit);
  }

  private refusalOf(value: number): string | undefined {
    const checked = attempt(() => checkedDesign(withEdits(this.design, this.handle.edits(value))));
    return checked instanceof InputError ? checked.text : undefined;
  }

  private pixelFor(value: number): Pixel {
    return project(this.handle.pointAt(value), this.camera, this.lastFrame.size);
  }

  /** Moves the handle to the round value nearest the pointer. Returning to the start restores the original design. */
  moveTo({ x, y }: Pixel): void {
    const { field, value: start, range, stepAt, edits } = this.handle;
    const gapPx = (value: number): number =>
      distancePx(this.pixelFor(value), { x: x - this.grip.x, y: y - this.grip.y });
    if (!this.hasMoved && gapPx(start) < DEAD_ZONE_PX) return;
    if (!this.hasMoved) setDay(0);
    this.hasMoved = true;
    let best = this.value;
    for (const direction of [-1, 1]) {
      for (let value = this.value; ;) {
        const step = stepAt(value + direction);
        const stepCount =
          direction > 0 ? Math.floor(value / step + 1e-6) + 1 : Math.ceil(value / step - 1e-6) - 1;
        const next = clamp(step * stepCount, ...range);
        if (!(gapPx(next) < gapPx(value))) break;
        value = next;
        if (gapPx(value) < gapPx(best)) best = value;
      }
    }
    if (gapPx(start) < gapPx(best) + 1.5 && Math.abs(best - start) <= 2 * stepAt(start)) best = start;
    this.refusal = best === start ? undefined : this.refusalOf(best);
    if (this.refusal) {
      const [edge, step] = [bisect(start, best, (value) => !this.refusalOf(value), 14), stepAt(best)];
      best =
        best > start
          ? Math.max(start, step * Math.floor(edge / step))
          : Math.min(start, step * Math.ceil(edge / step));
    }
    if (best === this.value) return;
    this.value = best;
    if (best === start) cancelGesture(field);
    else editField(field, edits(best));
  }

  end(isCancelled: boolean): void {
    (isCancelled ? cancelGesture : discardRejectedEdit)(this.handle.field);
    endGesture();
    this.runtime.lockedFraming = undefined;
    if (isCancelled) setDay(this.day);
    else if (this.value !== this.handle.value && lostPropertiesText(this.handle))
      notify(
        `The orbit has lost ${lostPropertiesText(this.handle)}. Use Undo to restore the previous orbit.`,
      );
  }
}
