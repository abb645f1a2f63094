import type { ReactNode } from 'react';
import { at } from '../../../base/math';
import type { RequirementKey } from '../../../engine/analyses/requirement';
import { mappableKeys } from '../../../engine/assessment/trade';
import { useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { pin } from '../../../store/pinStore';
import { chooseTradeOptions, useTradeOptions } from '../../../store/tradeStore';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { Group } from '../../widgets/fields/Group';
import { Segmented } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

const ACROSS = [
  { value: 'node', label: 'By node time' },
  {
    value: 'launch',
    label: 'By launch date',
    help: 'Shows the effect of a launch delay over a solar cycle.',
  },
] as const;

/** Returns the quantities that the trade map offers for this design, and the one that it shows. */
export function useTradeMeasure(): { keys: RequirementKey[]; measure: RequirementKey } {
  const keys = mappableKeys(useForecast((state) => state.forecast));
  const chosen = useTradeOptions((options) => options.measure);
  return { keys, measure: chosen && keys.includes(chosen) ? chosen : at(keys, 0) };
}

export function TradeInputs(): ReactNode {
  const across = useTradeOptions((options) => options.across);
  const { keys, measure } = useTradeMeasure();
  return (
    <>
      <Group title="Trade map" openIn={['trade']}>
        <Select
          bare
          label="Mapped quantity"
          choices={keys.map((value) => ({ value, label: REQUIREMENT_TEXT[value].trade.label }))}
          value={measure}
          onChange={(next) => chooseTradeOptions({ measure: next })}
        />
        <Segmented
          label="Horizontal axis"
          choices={ACROSS}
          value={across}
          onChange={(next) => chooseTradeOptions({ across: next })}
        />
      </Group>
      <Group title="Comparison" openIn>
        <button
          className="outlined"
          data-help="Pin a copy of this design, then edit the design to compare the two."
          onClick={() => pin(useDesign.getState().design)}
        >
          Pin this design
        </button>
      </Group>
    </>
  );
}
