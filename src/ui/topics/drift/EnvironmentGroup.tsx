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
  { value: 'nominal', label: 'Nominal' },
  { value: 'high', label: 'High' },
  { value: 'constant', label: 'Constant' },
];

export function EnvironmentGroup(): ReactNode {
  const activity = useDesign((state) => state.design.solarActivity);
  const atmosphere = useDesign((state) => state.design.atmosphere);
  const level = typeof activity === 'string' ? activity : 'constant';
  return (
    <Group title="Environment" summary={`${level} Sun`}>
      <Select
        label="Solar activity"
        help="The observed record, then NASA’s forecast at its 5th, 50th or 95th percentile."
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
            help="Solar radio flux: about 70 at minimum, 200 at a strong maximum."
            step={5}
          />
          <NumberField name="solarActivity.ap" label="Ap" help="Geomagnetic index: about 15 on average." />
        </>
      )}
      <h3>Forces in the full model</h3>
      <FlagField name="forces.drag" label="Drag" help="The upper atmosphere, through the solar cycle." />
      <FlagField
        name="forces.sunMoon"
        label="Sun and Moon"
        help="Their pull tips the plane, which makes the node drift."
      />
      <FlagField
        name="forces.tides"
        label="Tides"
        help="The bulge that the Sun and Moon raise in the Earth adds to their pull."
      />
      <FlagField
        name="forces.radiation"
        label="Radiation pressure"
        help="Sunlight’s push, with the Earth’s shadow. It matters for light satellites and sails."
      />
      <Select
        label="Atmosphere"
        help="NRLMSISE-00 is about a quarter too dense under a quiet Sun. The calibrated one corrects that."
        choices={ATMOSPHERES}
        value={atmosphere}
        onChange={(next) => editOnce('atmosphere', { atmosphere: next })}
      />
    </Group>
  );
}
