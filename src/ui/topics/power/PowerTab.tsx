import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { check, quantity } from '../../../base/schemaParts';
import type { Edits } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { powerSentences } from '../../../wording/topics';
import { Told } from '../../widgets/charts/Told';
import { NumberField, tidy } from '../../widgets/fields/NumberField';
import { readNumber } from '../../widgets/fields/readNumber';
import { TextField } from '../../widgets/fields/TextField';
import { PANEL_PRESETS, Panels } from './Panels';
import { powerCharts } from './powerCharts';

function Outlook(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const pins = usePins((state) => state.pins);
  const shown = useMemo(() => {
    const {
      design: { power },
      planeTimelines,
    } = result;
    return (
      power && { charts: powerCharts(result, power, pins), sentences: powerSentences(power, planeTimelines) }
    );
  }, [result, pins]);
  return shown ? <Told sentence={shown.sentences.join(' ')} charts={shown.charts} /> : <div />;
}

const PERCENT = { min: 0, aboveMin: true, max: 100, unit: '%' };

/** Data sheets give a percentage, and the design holds a share. */
function Efficiency({ share }: { share: number }): ReactNode {
  const edits = (percent: number): Edits => ({
    'power.efficiency': tidy(check(quantity(PERCENT), percent) / 100),
  });
  return (
    <TextField
      name="power.efficiency"
      label="Cell efficiency"
      unit="%"
      help="About 30% for triple-junction cells, and 20% for silicon."
      text={String(tidy(100 * share))}
      read={(text) => edits(readNumber(text, PERCENT))}
      nudge={(steps) => edits(clamp(100 * share + steps, 1, 100))}
    />
  );
}

export function PowerTab(): ReactNode {
  const power = useDesign((state) => state.design.power);
  if (!power)
    return (
      <div className="stand-in">
        <p>Start from typical panels, then give your own areas, load and battery.</p>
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
        <NumberField name="power.loadW" label="Load" help="The average over an orbit, with all losses." />
        <NumberField name="power.batteryWh" label="Battery" step={5} help="Its capacity." />
        <NumberField
          name="requirements.powerMarginPercent"
          label="Least margin"
          blank="any"
          step={5}
          help="A requirement: by how much the panels must beat the load, on every day."
        />
        <NumberField
          name="requirements.batteryDepthPercent"
          label="Deepest discharge"
          blank="any"
          step={5}
          help="A requirement: the share of the battery that one eclipse may take."
        />
        <Panels power={power} />
        <Efficiency share={power.efficiency} />
        <NumberField
          name="power.degradationPercentPerYear"
          label="Loss each year"
          step={0.5}
          help="The cells’ ageing."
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
          Leave power out of this design
        </button>
      </div>
      <Outlook />
    </div>
  );
}
