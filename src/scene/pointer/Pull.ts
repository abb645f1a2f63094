import type { Camera } from 'three';
import { clamp } from '../../base/math';
import { cancelGesture, dropRefusal, editField, endGesture } from '../../store/designStore';
import type { LiveScene, Shown } from '../LiveScene';
import { project } from '../project';
import type { Handle } from './handles';
import { pixelsApart, type Pixel } from './pick';

/** One drag of a handle, which is one undo step. */
export class Pull {
  value: number;
  private readonly camera: Camera;
  private readonly grip: Pixel;

  constructor(
    readonly handle: Handle,
    private readonly live: LiveScene,
    private readonly size: Shown['size'],
    camera: Camera,
    pixel: Pixel,
  ) {
    this.value = handle.value;
    this.camera = camera.clone();
    const knob = this.spotOf(handle.value);
    this.grip = { x: pixel.x - knob.x, y: pixel.y - knob.y };
    live.heldShot = live.glide.shown;
    endGesture();
  }

  private spotOf(value: number): Pixel {
    return project(this.handle.pointAt(value), this.camera, this.size);
  }

  /** Steps through round values for as long as that brings the handle nearer the pointer. Back at the start, the design is as it was. */
  moveTo({ x, y }: Pixel): void {
    const { field, value: start, range, stepAt, edits } = this.handle;
    const gapPx = (value: number): number =>
      pixelsApart(this.spotOf(value), { x: x - this.grip.x, y: y - this.grip.y });
    let best = this.value;
    for (const way of [-1, 1]) {
      for (let value = this.value; ;) {
        const step = stepAt(value + way);
        const next = clamp(
          step * (way > 0 ? Math.floor(value / step + 1e-6) + 1 : Math.ceil(value / step - 1e-6) - 1),
          ...range,
        );
        if (!(gapPx(next) < gapPx(value))) break;
        value = next;
        if (gapPx(value) < gapPx(best)) best = value;
      }
    }
    if (gapPx(start) < gapPx(best) + 1.5 && Math.abs(best - start) <= 2 * stepAt(start)) best = start;
    if (best === this.value) return;
    this.value = best;
    if (best === start) cancelGesture(field);
    else editField(field, edits(best));
  }

  /** A value that was refused is dropped, and the last good one stays. */
  end(isCancelled: boolean): void {
    (isCancelled ? cancelGesture : dropRefusal)(this.handle.field);
    endGesture();
    this.live.heldShot = undefined;
  }
}
