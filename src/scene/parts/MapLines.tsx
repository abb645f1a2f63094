import { geoGraticule10 } from 'd3-geo';
import { useRef, type ReactNode } from 'react';
import { BufferGeometry, Float32BufferAttribute, LineBasicMaterial, LineSegments, type Group } from 'three';
import { mesh } from 'topojson-client';
import { at, lerp, RAD_PER_DEG } from '../../base/math';
import { zenithOf } from '../../engine/astro/ground';
import { dot, length, rotateAboutZ, scale } from '../../engine/astro/vector';
import { useEveryFrame } from '../draw/layerHooks';
import { groundCloseness } from '../sceneState';
import landJson from 'world-atlas/land-50m.json?raw';

/** The lines are split into tiles of this size, so that those out of sight cost nothing. */
const TILE_DEG = 20;
const RADIUS = 1.0004;

type Line = readonly (readonly number[])[];

function tilesOf(lines: readonly Line[], material: LineBasicMaterial): LineSegments[] {
  const tiles = new Map<string, number[]>();
  for (const line of lines)
    line.slice(1).forEach((to, index) => {
      const ends = [at(line, index), to].map(([longitudeDeg = 0, latitudeDeg = 0]) => ({
        longitudeDeg,
        latitudeDeg,
      }));
      const key = `${Math.floor(at(to, 0) / TILE_DEG)} ${Math.floor(at(to, 1) / TILE_DEG)}`;
      if (!tiles.has(key)) tiles.set(key, []);
      tiles.get(key)?.push(...ends.flatMap((end) => scale(zenithOf(end), RADIUS)));
    });
  return [...tiles.values()].map((positions) => {
    const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
    geometry.computeBoundingSphere();
    return Object.assign(new LineSegments(geometry, material), { renderOrder: 1.5 });
  });
}

/** Land polygons are cut along the 180° meridian and closed at the south pole. Those edges are not coasts. */
const splitAtCuts = (line: Line): Line[] =>
  line
    .slice(1)
    .map((to, index) => [at(line, index), to])
    .filter(
      (ends) =>
        !ends.every(
          ([longitudeDeg = 0, latitudeDeg = 0]) => Math.abs(longitudeDeg) > 179.99 || latitudeDeg < -86,
        ),
    );

const lineMaterial = (color: string): LineBasicMaterial =>
  new LineBasicMaterial({ color, transparent: true, depthWrite: false });

const [COAST, GRATICULE] = [lineMaterial('#ffffff'), lineMaterial('#ffffff')];

const TILES = [
  ...tilesOf(
    mesh(JSON.parse(landJson) as Parameters<typeof mesh>[0]).coordinates.flatMap(splitAtCuts),
    COAST,
  ),
  // The graticule's meridians have a point only every 90°, which would cut through the globe.
  ...tilesOf(
    geoGraticule10().coordinates.map((line) =>
      line.slice(1).flatMap(([toX = 0, toY = 0], index) => {
        const [fromX = 0, fromY = 0] = at(line, index);
        const steps = Math.ceil(Math.hypot(toX - fromX, toY - fromY) / 2);
        return Array.from({ length: steps + 1 }, (_, step) => [
          lerp(fromX, toX, step / steps),
          lerp(fromY, toY, step / steps),
        ]);
      }),
    ),
    GRATICULE,
  ),
];

/** Draws coastlines and a 10° graticule, which fade in where the camera is too close for the imagery. */
export function MapLines(): ReactNode {
  const group = useRef<Group>(null);
  useEveryFrame(({ state }) => {
    const closeness = groundCloseness(state);
    if (!group.current) return;
    group.current.visible = closeness > 0;
    group.current.rotation.z = state.earthRotationDeg * RAD_PER_DEG;
    COAST.opacity = 0.7 * closeness;
    GRATICULE.opacity = 0.2 * closeness;
    const eye = rotateAboutZ(state.eye, -state.earthRotationDeg);
    for (const tile of TILES) {
      const { center, radius = 0 } = tile.geometry.boundingSphere ?? {};
      // A point p is above the horizon if p · eye > 1.
      tile.visible = center !== undefined && dot(center.toArray(), eye) + radius * length(eye) > 1;
    }
  });
  return (
    <group ref={group} name="map lines">
      {TILES.map((tile) => (
        <primitive key={tile.id} object={tile} />
      ))}
    </group>
  );
}
