import type { ReactNode } from 'react';
import { useDesign } from '../../store/designStore';
import { NumberField } from '../fields/NumberField';
import { Group } from './Group';

export function RequirementsGroup(): ReactNode {
  const count = useDesign(
    (state) => Object.values(state.design.requirements).filter((limit) => limit !== null).length,
  );
  return (
    <Group title="Requirements" summary={count ? `${count} set` : 'none'}>
      <NumberField
        name="requirements.nodeTimeWindowMin"
        label="Node-time window ±"
        blank="any"
        help="How far the node time may move from its launch value."
      />
      <NumberField
        name="requirements.lowestAltitudeKm"
        label="Lowest altitude"
        blank="any"
        step={10}
        help="For the mean altitude, or for the perigee when e is 0.01 or more."
      />
      <NumberField
        name="requirements.disposalYears"
        label="Disposal time"
        blank="any"
        help="The longest time from the end of life to re-entry, with any planned burn."
      />
      <NumberField
        name="requirements.propellantKg"
        label="Propellant on board"
        blank="any"
        help="Must cover the whole budget with its margin."
      />
    </Group>
  );
}
