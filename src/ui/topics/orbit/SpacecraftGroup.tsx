import type { ReactNode } from 'react';
import { usedPropulsion } from '../../../design/design';
import { missionAreaM2 } from '../../../design/dragArea';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify } from '../../../store/pageStore';
import { areaRows, formatArea } from '../../../wording/disposalRule';
import { DataTable } from '../../widgets/DataTable';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { cubeSatName, ShapeFields } from './ShapeFields';

/** Switching propulsion off also removes every input that needs it, as one undo step. */
function setNoPropulsion(hasNone: boolean): void {
  const used = usedPropulsion(useDesign.getState().design);
  editOnce('spacecraft.hasPropulsion', {
    'spacecraft.hasPropulsion': !hasNone,
    ...(hasNone && {
      'stationKeeping.altitude': false,
      'stationKeeping.inclination': false,
      'injection.parkingAltitudeKm': null,
      'injection.parkingInclinationDeg': null,
      'spacecraft.thrustMillinewtons': null,
    }),
  });
  if (hasNone && used)
    notify(
      'Station-keeping, the parking orbit and the thrust were removed, because they need propulsion. Undo restores them.',
    );
}

export function SpacecraftGroup(): ReactNode {
  const design = useDesign((state) => state.design);
  const { spacecraft } = design;
  return (
    <Group
      title="Spacecraft"
      summary={`${spacecraft.massKg} kg, ${cubeSatName(spacecraft.shape) ?? formatArea(missionAreaM2(spacecraft))}`}
    >
      <ShapeFields />
      <Checkbox
        label="No propulsion"
        help="With no propulsion, no burn is planned, costed or proposed."
        checked={!spacecraft.hasPropulsion}
        onChange={setNoPropulsion}
      />
      <div
        tabIndex={0}
        data-help="The ballistic coefficient is the mass divided by the drag coefficient and the drag area. The higher it is, the slower the decay."
      >
        <DataTable
          label="Drag areas"
          className="numbers cycles"
          head={['Phase', 'Drag area', 'm / (Cd A)']}
          rows={areaRows(design)}
        />
      </div>
      <NumberField
        name="spacecraft.dragCoefficient"
        label="Drag coefficient"
        help="The drag coefficient Cd is about 2.2 for a compact satellite."
        step={0.1}
      />
      <NumberField
        name="spacecraft.dragUncertaintyPercent"
        label="Drag uncertainty"
        step={5}
        help="The 1σ uncertainty of the drag area in the Monte Carlo runs. Typical values are 20% for an estimate, 28% from one element set, and 13% after a fit."
      />
      <NumberField
        name="spacecraft.radiationCoefficient"
        label="Radiation coefficient"
        step={0.1}
        help="The radiation pressure coefficient applies to the drag area. A black surface has 1, and a mirror facing the Sun has 2."
      />
    </Group>
  );
}
