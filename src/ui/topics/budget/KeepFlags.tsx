import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify } from '../../../store/pageStore';
import { Check } from '../../widgets/fields/Check';
import { FlagField } from '../../widgets/fields/FlagField';

export const KeepAltitude = (): ReactNode => (
  <FlagField name="stationKeeping.altitude" label="Keep altitude" help="Burn to make up for drag." />
);

/** A launch bias offsets a drift of the inclination. With that drift held, the bias alone would run the node off. */
export function KeepInclination(): ReactNode {
  const isOn = useDesign(({ design }) => design.stationKeeping.inclination);
  const isBiased = useDesign(({ design }) => design.orbit.inclinationBiasDeg !== 0);
  const set = (on: boolean): void => {
    editOnce('stationKeeping.inclination', {
      'stationKeeping.inclination': on,
      ...(on && { 'orbit.inclinationBiasDeg': 0 }),
    });
    if (on && isBiased)
      notify('Keeping the inclination takes the place of the launch bias, which is now removed.');
  };
  return (
    <Check
      label="Keep inclination"
      help="Burn against the Sun’s pull on the plane."
      checked={isOn}
      onChange={set}
    />
  );
}
