import { OrbitControls } from '@react-three/drei/core/OrbitControls';
import { useState, type ReactNode } from 'react';
import { PerspectiveCamera, Spherical } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { zoomBy } from '../../store/viewStore';
import { useLive } from '../LiveScene';
import { turnCamera } from './steer';

/** Mouse and touch. The controls nudge a stand-in camera, and each nudge is passed on to the view. */
export function Gestures(): ReactNode {
  const live = useLive();
  const [standIn] = useState(() => new PerspectiveCamera().translateZ(1));
  const passOn = (): void => {
    const { radius, phi, theta } = new Spherical().setFromVector3(standIn.position);
    standIn.position.set(0, 0, 1);
    const upRad = Math.PI / 2 - phi;
    if (Math.hypot(theta, upRad) > 1e-6) turnCamera(live, theta / RAD_PER_DEG, upRad / RAD_PER_DEG);
    if (Math.abs(radius - 1) > 1e-6) zoomBy(1 / radius);
  };
  return (
    <OrbitControls
      camera={standIn}
      enablePan={false}
      enableDamping={false}
      rotateSpeed={0.5}
      zoomSpeed={1.6}
      onChange={passOn}
    />
  );
}
