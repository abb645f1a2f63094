import type { WebGLRenderer } from 'three';

/** Starts the GPU on the drawing so far. Chromium defers a plain flush to the end of the frame, but not one with a fence. */
export function submitCommands(renderer: WebGLRenderer): void {
  const context = renderer.getContext() as WebGL2RenderingContext;
  const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
  context.flush();
  context.deleteSync(fence);
}
