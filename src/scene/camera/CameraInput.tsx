import { OrbitControls } from '@react-three/drei/core/OrbitControls';
import { useState, type ReactNode } from 'react';
import { PerspectiveCamera, Spherical } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { zoomBy } from '../../store/viewStore';
import { useSceneRuntime } from '../SceneRuntime';
import { orbitCamera } from './cameraActions';

/** Handles mouse and touch. OrbitControls moves a proxy camera, and each movement is applied to the view store. */
export function CameraInput(): ReactNode {
  const runtime = useSceneRuntime();
  const [proxyCamera] = useState(() => new PerspectiveCamera().translateZ(1));
  const applyChange = (): void => {
    const { radius, phi, theta } = new Spherical().setFromVector3(proxyCamera.position);
    proxyCamera.position.set(0, 0, 1);
    const upRad = Math.PI / 2 - phi;
    if (Math.hypot(theta, upRad) > 1e-6) orbitCamera(runtime, theta / RAD_PER_DEG, upRad / RAD_PER_DEG);
    if (Math.abs(radius - 1) > 1e-6) zoomBy(1 / radius);
  };
  return (
    <OrbitControls
      camera={proxyCamera}
      enablePan={false}
      enableDamping={false}
      rotateSpeed={0.5}
      zoomSpeed={1.6}
      onChange={applyChange}
    />
  );
}
