import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { at, clamp } from '../../../base/math';
import { editOnce, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { ApsisFields, RaanField } from './DerivedFields';

export function ShapeGroup(): ReactNode {
  const inputs = useDesign((state) => state.design.orbit);
  const orbit = useForecast((state) => state.forecast.orbit);
  const launchPerigeeDeg = useForecast((state) =>
    at(state.forecast.trajectory.columns.argumentOfPerigeeDeg, 0),
  );
  const synchronous = inputs.inclinationDeg === 'sun-synchronous';
  const inclinationDeg = Number((orbit.inclinationDeg - inputs.inclinationBiasDeg).toFixed(4));

  // The slider ends where the perigee would be about 150 km high.
  const maxEccentricity = Math.floor(1000 * (1 - 6530 / orbit.semiMajorAxisKm)) / 1000;
  return (
    <Group
      title="Inclination and shape"
      summary={synchronous ? 'SSO' : `${formatNumber(inclinationDeg, 1)}°`}
    >
      <Checkbox
        label="Sun-synchronous"
        help="Solves for a sun-synchronous orbit (SSO), whose plane precesses once a year so that the node time stays constant."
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
        help="The angle between the orbit plane and the equator. Entering an inclination turns Sun-synchronous off."
        highlights="inclination"
        step={0.1}
        slider={[0, 180]}
        solved={inclinationDeg}
      />
      <RaanField />
      <Checkbox
        label="Frozen eccentricity"
        help="Solves for the eccentricity at which the perigee stays fixed, so that each latitude is always seen from the same altitude."
        checked={inputs.eccentricity === 'frozen'}
        onChange={(on) => editOnce('orbit.eccentricity', { 'orbit.eccentricity': on ? 'frozen' : 0 })}
      />
      <NumberField
        name="orbit.eccentricity"
        label="Eccentricity"
        help="An eccentricity of 0 is a circle. The perigee and apogee lie a × e below and above the mean altitude."
        highlights="apsides"
        step={0.001}
        slider={[0, clamp(maxEccentricity, 0.001, 0.9)]}
        solved={Number(orbit.eccentricity.toFixed(6))}
      />
      <ApsisFields />
      <NumberField
        name="orbit.argumentOfPerigeeDeg"
        shown={inputs.eccentricity === 'frozen' ? launchPerigeeDeg : undefined}
        extraEdits={{ 'orbit.eccentricity': Number(orbit.eccentricity.toPrecision(10)) }}
        label="Argument of perigee"
        help="The angle ω from the ascending node to the perigee, at launch."
        highlights="perigee"
        slider={[0, 360]}
      />
      <NumberField
        name="orbit.meanAnomalyDeg"
        label="Mean anomaly"
        help="The mean anomaly M is the time since perigee at launch, as an angle: 360° is one period."
        highlights="satellite"
        slider={[0, 360]}
      />
    </Group>
  );
}
