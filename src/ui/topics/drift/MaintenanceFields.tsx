import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify } from '../../../store/pageStore';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { FlagField } from '../../widgets/fields/FlagField';
import { Dependent } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';

/** An inclination bias offsets the inclination's drift. Once that drift is cancelled, a bias would itself move the node time. */
function InclinationMaintenanceField(): ReactNode {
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

export function MaintenanceFields(): ReactNode {
  const { altitude, inclination } = useDesign((state) => state.design.stationKeeping);
  const hasPropulsion = useDesign((state) => state.design.spacecraft.hasPropulsion);
  const isRepeat = useDesign((state) => state.design.orbit.repeat !== undefined);
  return (
    <Dependent on="No propulsion" isShown={hasPropulsion}>
      <FlagField
        name="stationKeeping.altitude"
        label="Altitude maintenance"
        help="Station-keeping burns make up for the altitude lost to drag."
      />
      <Dependent on="Altitude maintenance" isShown={altitude}>
        <NumberField
          name="stationKeeping.altitudeBandKm"
          label="Altitude dead-band ±"
          step={0.5}
          help="The altitude may move this far from its target before a burn corrects it."
        />
      </Dependent>
      <Dependent on="Altitude maintenance" isShown={altitude && isRepeat}>
        <NumberField
          name="stationKeeping.groundTrackBandKm"
          label="Ground track dead-band ±"
          help="The repeat ground track may move this far east or west at the equator before a burn corrects it."
        />
      </Dependent>
      <InclinationMaintenanceField />
      <Dependent on="Inclination maintenance" isShown={inclination}>
        <NumberField
          name="stationKeeping.inclinationBandDeg"
          label="Inclination dead-band ±"
          step={0.005}
          help="The inclination may move this far from its target before a burn corrects it."
        />
      </Dependent>
    </Dependent>
  );
}
