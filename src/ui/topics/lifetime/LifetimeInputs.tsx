import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { Select } from '../../widgets/Select';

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

function EnvironmentGroup(): ReactNode {
  const activity = useDesign((state) => state.design.solarActivity);
  const atmosphere = useDesign((state) => state.design.atmosphere);
  const level = typeof activity === 'string' ? activity : 'constant';
  return (
    <Group openIn title="Environment" summary={`${level === 'nominal' ? 'median' : level} solar activity`}>
      <Select
        label="Solar activity"
        help="Solar activity sets the atmosphere’s density. The observed record is followed by NASA’s forecast at its 5th (low), 50th (median) or 95th (high) percentile."
        choices={LEVELS}
        value={level}
        onChange={(next) =>
          editOnce('solarActivity', { solarActivity: next === 'constant' ? { f107: 150, ap: 15 } : next })
        }
      />
      <Dependent on="Solar activity" isShown={level === 'constant'}>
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
      </Dependent>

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

export function LifetimeInputs(): ReactNode {
  const plansDisposal = useDesign((state) => state.design.disposalYears !== null);
  return (
    <>
      <Group title="Requirements" openIn>
        <RequirementField name="disposalYears" />
        <RequirementField name="lowestAltitudeKm" step={10} />
      </Group>
      <Group title="Disposal burn" openIn>
        <NumberField
          name="disposalYears"
          label="Deorbit within"
          blank="no burn"
          help="Budgets a disposal burn, if one is needed for re-entry within this time after the end of life. Debris rules ask for 5 or 25 years. Leave empty for a satellite with no thruster."
        />
        <Dependent on="Deorbit within" isShown={plansDisposal}>
          <NumberField
            name="disposalConfidencePercent"
            label="Disposal confidence"
            step={5}
            help="The burn is sized to meet its deadline in this percentage of the Monte Carlo runs. At 50% it is sized for median solar activity, as debris rules ask. Below 95%, a requirement is reported as at risk."
          />
        </Dependent>
      </Group>
      <EnvironmentGroup />
    </>
  );
}
