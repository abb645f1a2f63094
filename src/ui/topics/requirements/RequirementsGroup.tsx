import type { ReactNode } from 'react';
import { limitsOf } from '../../../design/design';
import { useDesign } from '../../../store/designStore';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';

export function RequirementsGroup(): ReactNode {
  const count = useDesign((state) => limitsOf(state.design).length);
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
        help="For the perigee, on every day of the life. Even a circle’s perigee wanders by up to 17 km."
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
      <NumberField
        name="requirements.resolutionM"
        label="Resolution"
        blank="any"
        step={0.1}
        help="The coarsest ground sample distance, straight down from the apogee, and over each target."
      />
      <NumberField
        name="requirements.sunElevationDeg"
        label="Sun elevation"
        blank="any"
        help="The least at every target, or at the equator if there is none, on the day’s best pass within the camera’s reach."
      />
      <NumberField
        name="requirements.eclipseMin"
        label="Eclipse length"
        blank="any"
        lights="shadow"
        help="The longest time in shadow on one orbit."
      />
      <p className="remark">Limits on power, contact and revisit are in their tabs, under More.</p>
    </Group>
  );
}
