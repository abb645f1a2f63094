import type { ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { check, quantity } from '../../../base/schemaParts';
import type { Edits } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField, roundFloatNoise } from '../../widgets/fields/NumberField';
import { readNumber } from '../../widgets/fields/readNumber';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { TextField } from '../../widgets/fields/TextField';
import { SolarPanels } from './SolarPanels';

const PERCENT = { min: 0, aboveMin: true, max: 100, unit: '%' };

/** Data sheets give a percentage, but the design stores a fraction. */
function Efficiency({ fraction }: { fraction: number }): ReactNode {
  const edits = (percent: number): Edits => ({
    'power.efficiency': roundFloatNoise(check(quantity(PERCENT), percent) / 100),
  });
  return (
    <TextField
      name="power.efficiency"
      label="Cell efficiency"
      unit="%"
      help="About 30% for triple-junction cells, and 20% for silicon."
      text={String(roundFloatNoise(100 * fraction))}
      read={(text) => edits(readNumber(text, PERCENT))}
      nudge={(steps) => edits(clamp(100 * fraction + steps, 1, 100))}
    />
  );
}

export function PowerInputs(): ReactNode {
  const power = useDesign((state) => state.design.power);
  return (
    <Group title="Power" summary={power ? `${power.loadW} W load` : 'none'} openIn={['power']}>
      <RequirementField name="powerMarginPercent" step={5} />
      <RequirementField name="batteryDepthPercent" step={5} />
      <SolarPanels power={power} />
      <Dependent on="Solar array preset" isShown={power !== null}>
        <NumberField
          name="power.loadW"
          label="Load"
          help="The orbit-average power consumption, including all losses."
        />
        <NumberField
          name="power.batteryWh"
          label="Battery capacity"
          step={5}
          help="The energy that a full battery holds."
        />
        <Efficiency fraction={power?.efficiency ?? 0} />
        <NumberField
          name="power.degradationPercentPerYear"
          label="Annual degradation"
          step={0.5}
          help="The share of its output that the solar array loses each year."
        />
        <button
          className="link"
          onClick={() =>
            editOnce('power', {
              power: null,
              'requirements.powerMarginPercent': null,
              'requirements.batteryDepthPercent': null,
            })
          }
        >
          Remove the power analysis
        </button>
      </Dependent>
    </Group>
  );
}
