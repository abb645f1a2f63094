import { useRef, type ReactNode } from 'react';
import { isSpecialPreset } from '../design/view';
import { CameraInput } from './camera/CameraInput';
import { Layer } from './draw/Layer';
import { FiberCanvas } from './FiberCanvas';
import { AltitudeDecay } from './parts/AltitudeDecay';
import { Anomalies } from './parts/Anomalies';
import { Burns } from './parts/Burns';
import { Constellation } from './parts/Constellation';
import { Dial } from './parts/Dial';
import { DragHandles } from './parts/DragHandles';
import { Drift } from './parts/Drift';
import { Earth } from './parts/Earth';
import { EllipseGeometry } from './parts/EllipseGeometry';
import { Equator } from './parts/Equator';
import { GroundCoverage } from './parts/GroundCoverage';
import { Lighting } from './parts/Lighting';
import { Oblateness } from './parts/Oblateness';
import { Orbit } from './parts/Orbit';
import { Orientation } from './parts/Orientation';
import { PinnedOrbits } from './parts/PinnedOrbits';
import { RevisitOverlay } from './parts/RevisitOverlay';
import { Sites } from './parts/Sites';
import { Stars } from './parts/Stars';
import { Sun } from './parts/Sun';
import { Transfer } from './parts/Transfer';
import { UncontrolledOrbit } from './parts/UncontrolledOrbit';
import { RenderLoop } from './RenderLoop';
import { RuntimeContext, type SceneRuntime, type WebGLStatus } from './SceneRuntime';
import { showsGlobe } from './sceneState';
import { ENGINE_TO_SCENE } from './toScene';
import { OnDemandParts } from './views/OnDemandParts';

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
            <Layer when={showsGlobe}>
              <Earth />
              <Sites />
            </Layer>
            <OnDemandParts />
            <Layer when={({ view }) => !isSpecialPreset(view.preset)}>
              <RevisitOverlay /> <GroundCoverage />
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
            </Layer>
          </group>
          <CameraInput />
          <RenderLoop overlay={overlay} />
        </RuntimeContext>
      </FiberCanvas>
      <canvas ref={overlay} className="scene-text" aria-hidden />
    </>
  );
}
