import type { ReactNode } from 'react';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { mappableKeys } from '../../../engine/assessment/trade';
import { useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { chooseTradeOptions, useTradeOptions } from '../../../store/tradeStore';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { Group } from '../../widgets/fields/Group';
import { Select } from '../../widgets/Select';

/** Returns the quantities that can be mapped for this design, and those that the two maps show. */
export function useTradeMeasure(): {
  keys: RequirementKey[];
  measure: RequirementKey;
  background: RequirementKey | null;
} {
  const keys = mappableKeys(useForecast((state) => state.forecast));
  const { measure, background } = useTradeOptions();
  return {
    keys,
    measure: measure && keys.includes(measure) ? measure : 'disposalYears',
    background: background && keys.includes(background) ? background : null,
  };
}

export function TradeInputs(): ReactNode {
  const isByLaunchDate = usePage(({ tab }) => tab === 'launchDate');
  const { keys, measure, background } = useTradeMeasure();
  const choices = keys.map((value) => ({ value, label: REQUIREMENT_TEXT[value].trade.label }));
  return (
    <>
      <Group title="Heat map" openIn>
        {isByLaunchDate ? (
          <Select
            bare
            label="Mapped quantity"
            choices={choices}
            value={measure}
            onChange={(next) => chooseTradeOptions({ measure: next })}
          />
        ) : (
          <Select
            bare
            label="Envelope background"
            help="Colours the envelope’s background by one quantity."
            choices={[{ value: null, label: 'No background' }, ...choices]}
            value={background}
            onChange={(next) => chooseTradeOptions({ background: next })}
          />
        )}
      </Group>
      <Group title="Launch offers" openIn>
        <button
          className="outlined"
          data-help="Pin a copy of this design. It appears on the envelope as a launch offer, and under Compare."
          onClick={() => pin(useDesign.getState().design)}
        >
          Pin this design
        </button>
      </Group>
    </>
  );
}
