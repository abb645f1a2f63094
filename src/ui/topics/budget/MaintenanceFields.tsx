import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify } from '../../../store/pageStore';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { FlagField } from '../../widgets/fields/FlagField';

export const AltitudeMaintenanceField = (): ReactNode => (
  <FlagField
    name="stationKeeping.altitude"
    label="Altitude maintenance"
    help="Station-keeping burns make up for the altitude lost to drag."
  />
);

/** An inclination bias offsets the inclination's drift. Once that drift is cancelled, a bias would itself move the node time. */
export function InclinationMaintenanceField(): ReactNode {
  const isOn = useDesign(({ design }) => design.stationKeeping.inclination);
  const isBiased = useDesign(({ design }) => design.orbit.inclinationBiasDeg !== 0);
  const set = (on: boolean): void => {
    editOnce('stationKeeping.inclination', {
      'stationKeeping.inclination': on,
      ...(on && { 'orbit.inclinationBiasDeg': 0 }),
    });
    if (on && isBiased)
      notify('The inclination bias was removed, because inclination maintenance replaces it.');
  };
  return (
    <Checkbox
      label="Inclination maintenance"
      help="Station-keeping burns cancel the change of inclination that the Sun and Moon cause."
      checked={isOn}
      onChange={set}
    />
  );
}
