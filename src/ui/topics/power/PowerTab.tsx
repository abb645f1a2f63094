import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { check, quantity } from '../../../base/schemaParts';
import type { Edits } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { usePins } from '../../../store/pinStore';
import { powerSentences } from '../../../wording/power';
import { CaptionedCharts } from '../../widgets/charts/CaptionedCharts';
import { NumberField, roundFloatNoise } from '../../widgets/fields/NumberField';
import { readNumber } from '../../widgets/fields/readNumber';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { TextField } from '../../widgets/fields/TextField';
import { PANEL_PRESETS, Panels } from './Panels';
import { powerCharts } from './powerCharts';

function PowerResults(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const pins = usePins((state) => state.pins);
  return useMemo(() => {
    const { power } = forecast.design;
    if (!power) return <div />;
    const sentence = powerSentences(power, forecast.planeTrajectories).join(' ');
    return <CaptionedCharts sentence={sentence} charts={powerCharts(forecast, power, pins)} />;
  }, [forecast, pins]);
}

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

export function PowerTab(): ReactNode {
  const power = useDesign((state) => state.design.power);
  if (!power)
    return (
      <div className="placeholder">
        <p>Choose a typical solar array, then enter your own panel areas, load and battery.</p>
        <p className="site-bar">
          {PANEL_PRESETS.map(({ label, value }) => (
            <button key={label} className="outlined" onClick={() => editOnce('power', { power: value })}>
              {label}
            </button>
          ))}
        </p>
      </div>
    );
  return (
    <div className="inputs-first">
      <div className="aside">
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
        <RequirementField name="powerMarginPercent" step={5} />
        <RequirementField name="batteryDepthPercent" step={5} />
        <Panels power={power} />
        <Efficiency fraction={power.efficiency} />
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
      </div>
      <PowerResults />
    </div>
  );
}
