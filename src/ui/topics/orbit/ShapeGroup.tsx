import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { at } from '../../../base/math';
import { editOnce, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { Check } from '../../widgets/fields/Check';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { ApsisFields, RaanField } from './LauncherFields';

export function ShapeGroup(): ReactNode {
  const wanted = useDesign((state) => state.design.orbit);
  const orbit = useForecast((state) => state.forecast.orbit);
  const launchPerigeeDeg = useForecast((state) =>
    at(state.forecast.trajectory.columns.argumentOfPerigeeDeg, 0),
  );
  const synchronous = wanted.inclinationDeg === 'sun-synchronous';
  const inclinationDeg = Number((orbit.inclinationDeg - wanted.inclinationBiasDeg).toFixed(4));
  const shape =
    wanted.eccentricity === 'frozen'
      ? 'frozen'
      : orbit.eccentricity
        ? `e ${formatNumber(orbit.eccentricity, 3)}`
        : 'circular';
  return (
    <Group
      title="Tilt and shape"
      summary={`${synchronous ? 'sun-sync' : `${formatNumber(inclinationDeg, 1)}°`}, ${shape}`}
    >
      <Check
        label="Sun-synchronous"
        help="Solve for the inclination at which the plane turns with the Sun."
        checked={synchronous}
        onChange={(on) =>
          editOnce('orbit.inclinationDeg', {
            'orbit.inclinationDeg': on ? 'sun-synchronous' : inclinationDeg,
          })
        }
      />
      <NumberField
        name="orbit.inclinationDeg"
        label="Inclination"
        note={synchronous ? 'solved' : undefined}
        help="Tilt of the plane against the equator. Typing one switches sun-synchronous off."
        lights="inclination"
        step={0.1}
        slider={[0, 180]}
        solved={inclinationDeg}
      />
      <NumberField
        name="orbit.inclinationBiasDeg"
        label="Launch bias"
        help="Added to the inclination, to offset the drift to come. The Drift tab can find the best."
        lights="inclination"
        step={0.01}
      />
      <RaanField />
      <Check
        label="Frozen eccentricity"
        help="The eccentricity at which the perigee stands still, so that each latitude is always seen from the same height."
        checked={wanted.eccentricity === 'frozen'}
        onChange={(on) =>
          editOnce(
            'orbit.eccentricity',
            on ? { 'orbit.eccentricity': 'frozen' } : { 'orbit.eccentricity': 0 },
          )
        }
      />
      <NumberField
        name="orbit.eccentricity"
        label="Eccentricity"
        help="0 is a circle. Perigee and apogee lie a × e below and above the mean altitude."
        lights="apsides"
        step={0.001}
        slider={[
          0,
          Math.min(0.9, Math.max(0.001, Math.floor(1000 * (1 - 6530 / orbit.semiMajorAxisKm)) / 1000)),
        ]}
        solved={Number(orbit.eccentricity.toFixed(6))}
      />
      <ApsisFields />
      <NumberField
        name="orbit.argumentOfPerigeeDeg"
        shown={wanted.eccentricity === 'frozen' ? launchPerigeeDeg : undefined}
        along={{ 'orbit.eccentricity': Number(orbit.eccentricity.toPrecision(10)) }}
        label="Argument of perigee"
        help="ω: from the ascending node to the perigee, at launch."
        lights="perigee"
        slider={[0, 360]}
      />
      <NumberField
        name="orbit.meanAnomalyDeg"
        label="Mean anomaly"
        help="M: how far round from the perigee the satellite starts, as a share of the period."
        lights="satellite"
        slider={[0, 360]}
      />
    </Group>
  );
}
