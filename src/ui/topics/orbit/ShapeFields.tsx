import { useState, type ReactNode } from 'react';
import { check, quantity } from '../../../base/schemaParts';
import { usedPropulsion, type Spacecraft } from '../../../design/design';
import { CUBESATS, missionAreaM2 } from '../../../design/dragArea';
import { SHAPE_SIZES } from '../../../design/inputs/mission';
import { cellsExceedShape, panelsOfShape } from '../../../design/powerPresets';
import { editOnce, useDesign } from '../../../store/designStore';
import { notify } from '../../../store/pageStore';
import { joinSentences } from '../../../wording/format';
import { Dependent } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { readNumber } from '../../widgets/fields/readNumber';
import { TextField } from '../../widgets/fields/TextField';
import { Select } from '../../widgets/Select';

type Shape = NonNullable<Spacecraft['shape']>;

const SHAPES = [
  { value: 'none', label: 'Given by its drag area' },
  ...Object.keys(CUBESATS).map((value) => ({ value, label: `${value} CubeSat` })),
  { value: 'box', label: 'Box of any size' },
];

const ATTITUDES = [
  { value: 'tumbling', label: 'Tumbling' },
  { value: 'nadir', label: 'Nadir-pointing' },
] as const;

const AXES = ['Along-track size', 'Cross-track size', 'Zenith size'];

const DEFAULT_SHAPE: Shape = { sizeMm: [600, 600, 800], attitude: 'tumbling', deployedAreaM2: 0 };

export const cubeSatName = (shape: Shape | null): string | undefined =>
  Object.entries(CUBESATS).find(([, { sizeMm }]) => sizeMm.join() === shape?.sizeMm.join())?.[0];

function chooseShape(choice: string): void {
  const { design } = useDesign.getState();
  const { spacecraft, requirements } = design;
  const shape = spacecraft.shape ?? DEFAULT_SHAPE;
  const [, cubeSat] = Object.entries(CUBESATS).find(([name]) => name === choice) ?? [];
  if (choice === 'none')
    return editOnce('spacecraft.shape', {
      'spacecraft.shape': null,
      'spacecraft.dragAreaM2': Number(missionAreaM2(spacecraft).toPrecision(4)),
    });
  if (!cubeSat) return editOnce('spacecraft.shape', { 'spacecraft.shape': shape });
  // Most CubeSats have no thruster, and an unnoticed disposal burn would give a false Pass.
  const losesPropulsion =
    !spacecraft.shape &&
    spacecraft.hasPropulsion &&
    !usedPropulsion(design) &&
    requirements.propellantKg === null;
  const resized = { ...shape, sizeMm: cubeSat.sizeMm };
  const losesCells = design.power !== null && cellsExceedShape(design.power, resized);
  editOnce('spacecraft.shape', {
    'spacecraft.shape': resized,
    'spacecraft.massKg': cubeSat.massKg,
    ...(losesPropulsion && { 'spacecraft.hasPropulsion': false }),
    ...(losesCells && { 'power.panels': panelsOfShape(resized) }),
  });
  const notice = joinSentences(
    losesPropulsion &&
      `The ${choice} starts with a typical mass and no propulsion. Change either under Spacecraft.`,
    losesCells && `The solar cells did not fit on a ${choice}, and now cover its faces instead.`,
  );
  if (notice) notify(notice);
}

/** Describes the spacecraft by a drag area, or by the size on its datasheet. */
export function ShapeFields(): ReactNode {
  const shape = useDesign((state) => state.design.spacecraft.shape);
  const [wantsBox, setWantsBox] = useState(false);
  const choice = shape ? (!wantsBox && cubeSatName(shape)) || 'box' : 'none';
  const sizeMm = (shape ?? DEFAULT_SHAPE).sizeMm;
  return (
    <>
      <Select
        bare
        label="Spacecraft shape"
        help="Choose a 1U, 2U, 3U, 6U or 12U CubeSat, or a box of any size, to have the drag areas computed."
        choices={SHAPES}
        value={choice}
        onChange={(next) => {
          setWantsBox(next === 'box');
          chooseShape(next);
        }}
      />
      <NumberField name="spacecraft.massKg" label="Mass" help="The mass at launch, including propellant." />
      <Dependent on="Spacecraft shape" isShown={!shape}>
        <NumberField
          name="spacecraft.dragAreaM2"
          label="Drag area"
          help="The mean cross-section that faces the airflow. The classic model uses its drag factor instead, under Drift."
          step={0.1}
        />
      </Dependent>
      <Dependent on="Spacecraft shape" isShown={choice === 'box'}>
        {AXES.map((label, axis) => (
          <TextField
            key={label}
            name={`spacecraft.shape.sizeMm.${axis}`}
            label={label}
            unit="mm"
            help="The size of the body along this axis, when it points at nadir."
            text={String(sizeMm[axis])}
            read={(text) => ({
              'spacecraft.shape.sizeMm': sizeMm.with(
                axis,
                check(quantity(SHAPE_SIZES), readNumber(text, SHAPE_SIZES)),
              ),
            })}
          />
        ))}
      </Dependent>
      <Dependent on="Spacecraft shape" isShown={shape !== null}>
        <NumberField
          name="spacecraft.shape.deployedAreaM2"
          label="Deployed panels"
          step={0.01}
          help="The area of one side of all deployed panels. Half of it counts toward the drag area."
        />
        <Select
          label="Attitude"
          help="The attitude during the mission sets its drag area. After the mission the spacecraft always tumbles."
          choices={ATTITUDES}
          value={shape?.attitude ?? 'tumbling'}
          onChange={(attitude) => editOnce('spacecraft.shape', { 'spacecraft.shape.attitude': attitude })}
        />
      </Dependent>
    </>
  );
}
