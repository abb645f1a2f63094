import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { allowedFor, type Power } from '../../../design/design';
import { FACINGS, MOST_PANELS, type Facing } from '../../../design/inputs/power';
import { editOnce } from '../../../store/designStore';
import { readNumber } from '../../widgets/fields/readNumber';
import { Refusal, TextField } from '../../widgets/fields/TextField';
import { IconButton } from '../../widgets/IconButton';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

const FACING_NAMES: Record<Facing, string> = {
  zenith: 'Up',
  nadir: 'Down',
  forward: 'Forward',
  aft: 'Aft',
  normal: 'Left (orbit normal)',
  antinormal: 'Right',
  sun: 'Tracks the Sun',
  tumbling: 'Tumbling',
};
const FACING_CHOICES = FACINGS.map((value) => ({ value, label: FACING_NAMES[value] }));

const preset = (
  label: string,
  areasM2: Partial<Record<Facing, number>>,
  loadW: number,
  batteryWh: number,
): Choice<Power> => ({
  label,
  value: {
    panels: FACINGS.flatMap((facing) => (areasM2[facing] ? [{ facing, areaM2: areasM2[facing] }] : [])),
    efficiency: 0.3,
    degradationPercentPerYear: 2,
    loadW,
    batteryWh,
  },
});

/** Typical areas of cells, at 30 cm² each. */
export const PANEL_PRESETS = [
  preset('3U body', { zenith: 0.006, forward: 0.021, aft: 0.021, normal: 0.021, antinormal: 0.021 }, 4, 30),
  preset('6U body', { zenith: 0.012, forward: 0.048, aft: 0.048, normal: 0.021, antinormal: 0.021 }, 8, 60),
  preset('Fixed wings', { zenith: 0.19, forward: 0.021, aft: 0.021 }, 15, 80),
  preset('Sun-tracking wings', { sun: 0.19 }, 30, 100),
];

const AREAS = allowedFor('power.panels.areaM2');

export function Panels({ power }: { power: Power }): ReactNode {
  const { panels } = power;
  const set = (next: Power['panels']): void => editOnce('power.panels', { 'power.panels': next });
  return (
    <div className="panels">
      <div className="site-bar">
        <Select<Power | null>
          bare
          label="Panel preset"
          choices={[{ value: null, label: 'Panels from a preset…' }, ...PANEL_PRESETS]}
          value={null}
          onChange={(chosen) => chosen && set(chosen.panels)}
        />
        <IconButton
          icon={Plus}
          label="Add a panel"
          disabled={panels.length >= MOST_PANELS}
          onClick={() => set([...panels, { facing: 'zenith', areaM2: 0.02 }])}
        />
      </div>
      {panels.map((panel, index) => (
        <div key={index} className="panel">
          <Select
            bare
            label={`Facing of panel ${index + 1}`}
            choices={FACING_CHOICES}
            value={panel.facing}
            onChange={(facing) => set(panels.with(index, { ...panel, facing }))}
          />
          <TextField
            name={`power.panels.${index}`}
            label={`Area of panel ${index + 1}`}
            unit="m²"
            help="The area of its cells. The body points at the ground."
            text={String(panel.areaM2)}
            read={(text) => ({
              'power.panels': panels.with(index, { ...panel, areaM2: readNumber(text, AREAS) }),
            })}
          />
          <IconButton
            icon={Trash2}
            label={`Remove panel ${index + 1}`}
            onClick={() => set(panels.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Refusal name="power.panels" />
    </div>
  );
}
