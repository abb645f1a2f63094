import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { Select } from '../../widgets/Select';
import { FlagField } from '../../widgets/fields/FlagField';
import { NumberField } from '../../widgets/fields/NumberField';
import { Group } from '../../widgets/fields/Group';

const ATMOSPHERES = [
  { value: 'calibrated', label: 'Calibrated' },
  { value: 'nrlmsise-00', label: 'NRLMSISE-00' },
];
const LEVELS = [
  { value: 'low', label: 'Low' },
  { value: 'nominal', label: 'Median' },
  { value: 'high', label: 'High' },
  { value: 'constant', label: 'Constant' },
];

export function EnvironmentGroup(): ReactNode {
  const activity = useDesign((state) => state.design.solarActivity);
  const atmosphere = useDesign((state) => state.design.atmosphere);
  const level = typeof activity === 'string' ? activity : 'constant';
  return (
    <Group title="Environment" summary={`${level === 'nominal' ? 'median' : level} solar activity`}>
      <Select
        label="Solar activity"
        help="Solar activity sets the atmosphere’s density. The observed record is followed by NASA’s forecast at its 5th (low), 50th (median) or 95th (high) percentile."
        choices={LEVELS}
        value={level}
        onChange={(next) =>
          editOnce('solarActivity', { solarActivity: next === 'constant' ? { f107: 150, ap: 15 } : next })
        }
      />
      {level === 'constant' && (
        <>
          <NumberField
            name="solarActivity.f107"
            label="F10.7"
            help="The solar radio flux at 10.7 cm: about 70 at solar minimum, and 200 at a strong maximum."
            step={5}
          />
          <NumberField
            name="solarActivity.ap"
            label="Ap"
            help="The planetary geomagnetic index, which averages about 15."
          />
        </>
      )}
      <h3>Forces in the full model</h3>
      <FlagField
        name="forces.drag"
        label="Atmospheric drag"
        help="The upper atmosphere slows the satellite. Its density follows the solar cycle."
      />
      <FlagField
        name="forces.sunMoon"
        label="Lunisolar perturbations"
        help="The gravity of the Sun and Moon changes the inclination, which makes the node time drift."
      />
      <FlagField
        name="forces.tides"
        label="Earth tides"
        help="The tides that the Sun and Moon raise in the Earth add to the lunisolar perturbations."
      />
      <FlagField
        name="forces.radiation"
        label="Solar radiation pressure"
        help="Sunlight pushes on the satellite outside the Earth’s shadow. This matters for light satellites and sails."
      />
      <Select
        label="Atmosphere"
        help="The NRLMSISE-00 model is about a quarter too dense at low solar activity. The calibrated model corrects that."
        choices={ATMOSPHERES}
        value={atmosphere}
        onChange={(next) => editOnce('atmosphere', { atmosphere: next })}
      />
    </Group>
  );
}
