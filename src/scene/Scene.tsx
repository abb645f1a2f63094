import { useRef, type ReactNode } from 'react';
import { CameraInput } from './camera/CameraInput';
import { RenderLoop } from './RenderLoop';
import { FiberCanvas, type WebGLStatus } from './FiberCanvas';
import { RuntimeContext, type SceneRuntime } from './SceneRuntime';
import { Anomalies } from './parts/Anomalies';
import { Oblateness } from './parts/Oblateness';
import { Burns } from './parts/Burns';
import { Dial } from './parts/Dial';
import { RevisitOverlay } from './parts/RevisitOverlay';
import { Drift } from './parts/Drift';
import { Earth } from './parts/Earth';
import { EllipseGeometry } from './parts/EllipseGeometry';
import { Equator } from './parts/Equator';
import { Constellation } from './parts/Constellation';
import { UncontrolledOrbit } from './parts/UncontrolledOrbit';
import { GroundCoverage } from './parts/GroundCoverage';
import { DragHandles } from './parts/DragHandles';
import { Lighting } from './parts/Lighting';
import { Orbit } from './parts/Orbit';
import { Orientation } from './parts/Orientation';
import { PinnedOrbits } from './parts/PinnedOrbits';
import { AltitudeDecay } from './parts/AltitudeDecay';
import { Sites } from './parts/Sites';
import { Stars } from './parts/Stars';
import { Sun } from './parts/Sun';
import { Transfer } from './parts/Transfer';
import { ENGINE_TO_SCENE } from './toScene';

interface SceneProps {
  readonly runtime: SceneRuntime;
  readonly onStatus: (status: WebGLStatus) => void;
}

/** The 3D scene, with its text on a 2D canvas above it. */
export function Scene({ runtime, onStatus }: SceneProps): ReactNode {
  const overlay = useRef<HTMLCanvasElement>(null);
  const report = (status: WebGLStatus): void => {
    runtime.resolveFirstFrame();
    onStatus(status);
  };
  return (
    <>
      <FiberCanvas onStatus={report}>
        <RuntimeContext value={runtime}>
          <group matrix={ENGINE_TO_SCENE} matrixAutoUpdate={false}>
            <Stars />
            <Earth />
            <RevisitOverlay />
            <GroundCoverage />
            <Sites />
            <Sun />
            <Equator />
            <Dial />
            <Drift />
            <UncontrolledOrbit />
            <Transfer />
            <PinnedOrbits />
            <Constellation />
            <AltitudeDecay />
            <Burns />
            <Orbit />
            <Oblateness />
            <Lighting />
            <Orientation />
            <EllipseGeometry />
            <Anomalies />
            <DragHandles />
          </group>
          <CameraInput />
          <RenderLoop overlay={overlay} />
        </RuntimeContext>
      </FiberCanvas>
      <canvas ref={overlay} className="scene-text" aria-hidden />
    </>
  );
}
