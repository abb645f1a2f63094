import type { ReactNode } from 'react';
import { DISPOSAL_RULE_IDS, DISPOSAL_RULES } from '../../../design/disposalRules';
import { plannedDisposalYears } from '../../../engine/analyses/lifetime/deadline';
import { editOnce, useDesign } from '../../../store/designStore';
import { chooseFile } from '../../widgets/chooseFile';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { Select } from '../../widgets/Select';

const ATMOSPHERES = [
  { value: 'calibrated', label: 'Calibrated' },
  { value: 'nrlmsise-00', label: 'NRLMSISE-00' },
];
const RULES = [
  { value: null, label: 'None' },
  ...DISPOSAL_RULE_IDS.map((value) => ({
    value,
    label: `${DISPOSAL_RULES[value].name}, ${DISPOSAL_RULES[value].limitYears} years`,
  })),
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
  const hasOwnData = useDesign((state) => state.design.solarData !== null);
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
      <button
        className="outlined"
        data-help="Open NASA MSFC’s monthly forecast table or CelesTrak’s SW-All.csv. The design then carries that data with it. You can also drop either file on the page."
        onClick={chooseFile}
      >
        Import newer solar data…
      </button>
      {hasOwnData && (
        <button className="link" onClick={() => editOnce('solarData', { solarData: null })}>
          Use the built-in solar data
        </button>
      )}
    </Group>
  );
}

export function LifetimeInputs(): ReactNode {
  const design = useDesign((state) => state.design);
  const { disposalYears, disposalRule, spacecraft } = design;
  const plannedYears = plannedDisposalYears(design, disposalRule);
  const plansDisposal = disposalYears !== null;
  return (
    <>
      <Group title="Requirements" openIn>
        <Select
          label="Disposal rule"
          help="The FCC and ESA debris mitigation rules allow 5 years to re-entry, and NASA’s allows 25. ESA counts from injection if the spacecraft has no propulsion."
          choices={RULES}
          value={disposalRule}
          onChange={(rule) => editOnce('disposalRule', { disposalRule: rule })}
        />
        <RequirementField name="disposalYears" />
        <RequirementField name="lowestAltitudeKm" step={10} />
      </Group>
      <Group title="Disposal plan" openIn>
        <NumberField
          name="spacecraft.dragSailAreaM2"
          label="Drag sail area"
          step={0.1}
          help="The area of a membrane that is deployed at the end of the mission. The spacecraft then tumbles, so half of it counts as drag area."
        />
        <Dependent on="No propulsion" isShown={spacecraft.hasPropulsion}>
          <NumberField
            name="disposalYears"
            label="Deorbit within"
            blank="no burn"
            note={
              plannedYears !== disposalYears && plannedYears !== null
                ? `the rule sets ${plannedYears}`
                : undefined
            }
            help="Budgets a disposal burn, if one is needed for re-entry within this time after the end of life. A disposal rule with a shorter limit takes precedence. Leave empty for no burn."
          />
          <Dependent on="Deorbit within" isShown={plansDisposal}>
            <NumberField
              name="disposalConfidencePercent"
              label="Disposal confidence"
              step={5}
              help="The burn is sized to meet its deadline in this percentage of the Monte Carlo runs. At 50% it is sized for median solar activity, as debris rules ask. Below 95%, a requirement is reported as at risk."
            />
          </Dependent>
        </Dependent>
      </Group>
      <EnvironmentGroup />
    </>
  );
}
