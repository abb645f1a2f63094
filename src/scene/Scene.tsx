import { Canvas, extend } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { Group, Mesh, RingGeometry, WebGLRenderer } from 'three';
import { Gestures } from './camera/Gestures';
import { Director } from './Director';
import { LiveContext, type LiveScene } from './LiveScene';
import { Anomalies } from './parts/Anomalies';
import { Bulge } from './parts/Bulge';
import { Burns } from './parts/Burns';
import { Dial } from './parts/Dial';
import { Drape } from './parts/Drape';
import { Drift } from './parts/Drift';
import { Earth } from './parts/Earth';
import { EllipseGeometry } from './parts/EllipseGeometry';
import { Equator } from './parts/Equator';
import { Fleet } from './parts/Fleet';
import { FreeOrbit } from './parts/FreeOrbit';
import { Ground } from './parts/Ground';
import { Knobs } from './parts/Knobs';
import { Lighting } from './parts/Lighting';
import { Orbit } from './parts/Orbit';
import { Orientation } from './parts/Orientation';
import { Pins } from './parts/Pins';
import { Sinking } from './parts/Sinking';
import { Sites } from './parts/Sites';
import { Stars } from './parts/Stars';
import { Sun } from './parts/Sun';
import { Transfer } from './parts/Transfer';
import { ENGINE_TO_SCENE } from './toScene';

// The only tags that a production build knows: see vite.config.ts.
extend({ Group, Mesh, RingGeometry });

// Every shader smooths its own edges, so multisampling would only cost time.
const GL_OPTIONS = { antialias: false, alpha: true, powerPreference: 'high-performance' } as const;

export type SceneTrouble = 'no WebGL' | 'context lost' | null;

function createRenderer(
  canvas: HTMLCanvasElement,
  report: (trouble: SceneTrouble) => void,
): WebGLRenderer | Promise<never> {
  const context = canvas.getContext('webgl2', GL_OPTIONS) as WebGL2RenderingContext | null;
  if (!context) {
    report('no WebGL');
    // The canvas is about to be taken away, and waits until then.
    return new Promise(() => undefined);
  }
  canvas.addEventListener('webglcontextlost', () => canvas.isConnected && report('context lost'));
  canvas.addEventListener('webglcontextrestored', () => report(null));
  const renderer = new WebGLRenderer({ canvas, context });
  // Asking whether each shader compiled makes the first frame wait for the answers.
  renderer.debug.checkShaderErrors = import.meta.env.DEV;
  return renderer;
}

/** The 3D picture, with its text on a second canvas above it. */
export function Scene({
  live,
  onTrouble,
}: {
  live: LiveScene;
  onTrouble: (trouble: SceneTrouble) => void;
}): ReactNode {
  const overlay = useRef<HTMLCanvasElement>(null);
  const report = (trouble: SceneTrouble): void => {
    live.release();
    onTrouble(trouble);
  };
  return (
    <LiveContext value={live}>
      <Canvas
        frameloop="demand"
        flat
        linear
        dpr={[1, 2]}
        gl={({ canvas }) => createRenderer(canvas as HTMLCanvasElement, report) as WebGLRenderer}
        camera={{ manual: true }}
        resize={{ scroll: false }}
      >
        <group matrix={ENGINE_TO_SCENE} matrixAutoUpdate={false}>
          <Stars />
          <Earth />
          <Drape />
          <Ground />
          <Sites />
          <Sun />
          <Equator />
          <Dial />
          <Drift />
          <FreeOrbit />
          <Transfer />
          <Pins />
          <Fleet />
          <Sinking />
          <Burns />
          <Orbit />
          <Bulge />
          <Lighting />
          <Orientation />
          <EllipseGeometry />
          <Anomalies />
          <Knobs />
        </group>
        <Gestures />
        <Director overlay={overlay} />
      </Canvas>
      <canvas ref={overlay} className="scene-text" aria-hidden />
    </LiveContext>
  );
}
