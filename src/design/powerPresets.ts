import type { Power } from './design';
import { FACINGS, type Facing } from './inputs/power';

const preset = (areasM2: Partial<Record<Facing, number>>, loadW: number, batteryWh: number): Power => ({
  panels: FACINGS.flatMap((facing) => (areasM2[facing] ? [{ facing, areaM2: areasM2[facing] }] : [])),
  efficiency: 0.3,
  degradationPercentPerYear: 2,
  loadW,
  batteryWh,
});

/** Typical small-satellite power systems. The areas assume solar cells of 30 cm² each. */
export const POWER_PRESETS = {
  '3U body': preset({ zenith: 0.006, forward: 0.021, aft: 0.021, normal: 0.021, antinormal: 0.021 }, 4, 30),
  '6U body': preset({ zenith: 0.012, forward: 0.048, aft: 0.048, normal: 0.021, antinormal: 0.021 }, 8, 60),
  'Fixed wings': preset({ zenith: 0.19, forward: 0.021, aft: 0.021 }, 15, 80),
  'Sun-tracking wings': preset({ sun: 0.19 }, 30, 100),
};
