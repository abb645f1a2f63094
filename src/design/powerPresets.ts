import { sum } from '../base/math';
import type { Power, Spacecraft } from './design';
import { faceAreasM2 } from './dragArea';
import { FACINGS, type Facing } from './inputs/power';

const preset = (areasM2: Partial<Record<Facing, number>>, loadW: number, batteryWh: number): Power => ({
  panels: FACINGS.flatMap((facing) => (areasM2[facing] ? [{ facing, areaM2: areasM2[facing] }] : [])),
  efficiency: 0.3,
  degradationPercentPerYear: 2,
  loadW,
  batteryWh,
});

/** The share of a face that cells can cover, as seven cells of 30 cm² do on the side of a 3U. */
const CELL_COVERAGE = 0.7;

/** Returns cells on every face of a box but the nadir one, and on its deployed panels, which face the zenith. */
export function panelsOfShape(shape: NonNullable<Spacecraft['shape']>): Power['panels'] {
  const { alongTrack, crossTrack, zenith } = faceAreasM2(shape);
  const facesM2 = {
    zenith: zenith + shape.deployedAreaM2,
    forward: alongTrack,
    aft: alongTrack,
    normal: crossTrack,
    antinormal: crossTrack,
  };
  const areasM2 = shape.attitude === 'nadir' ? facesM2 : { tumbling: sum(Object.values(facesM2)) };
  return preset(areasM2, 0, 0).panels.map(({ facing, areaM2 }) => ({
    facing,
    areaM2: Number((CELL_COVERAGE * areaM2).toPrecision(3)),
  }));
}

/** Whether the cells need more room than the faces of a box and its deployed panels have. */
export function cellsExceedShape({ panels }: Power, shape: NonNullable<Spacecraft['shape']>): boolean {
  const { alongTrack, crossTrack, zenith } = faceAreasM2(shape);
  const roomM2 = {
    zenith,
    nadir: zenith,
    forward: alongTrack,
    aft: alongTrack,
    normal: crossTrack,
    antinormal: crossTrack,
    sun: 0,
    tumbling: 2 * (alongTrack + crossTrack + zenith),
  };
  const excessM2 = FACINGS.map((facing) =>
    Math.max(0, sum(panels.map((panel) => (panel.facing === facing ? panel.areaM2 : 0))) - roomM2[facing]),
  );
  // A deployed panel can carry cells on both sides.
  return sum(excessM2) > 2 * shape.deployedAreaM2 + 1e-9;
}

/** Typical small-satellite power systems. The areas assume solar cells of 30 cm² each. */
export const POWER_PRESETS = {
  '3U body': preset({ zenith: 0.006, forward: 0.021, aft: 0.021, normal: 0.021, antinormal: 0.021 }, 4, 30),
  '6U body': preset({ zenith: 0.012, forward: 0.048, aft: 0.048, normal: 0.021, antinormal: 0.021 }, 8, 60),
  'Fixed wings': preset({ zenith: 0.19, forward: 0.021, aft: 0.021 }, 15, 80),
  'Sun-tracking wings': preset({ sun: 0.19 }, 30, 100),
};
