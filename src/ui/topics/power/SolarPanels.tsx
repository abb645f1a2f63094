import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { allowedRange, type Power, type Spacecraft } from '../../../design/design';
import { FACINGS, MAX_PANELS } from '../../../design/inputs/power';
import { panelsOfShape, POWER_PRESETS } from '../../../design/powerPresets';
import { editOnce, useDesign } from '../../../store/designStore';
import { FACING_NAMES } from '../../../wording/power';
import { readNumber } from '../../widgets/fields/readNumber';
import { FieldError, TextField } from '../../widgets/fields/TextField';
import { IconButton } from '../../widgets/IconButton';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

const FACING_CHOICES = FACINGS.map((value) => ({ value, label: FACING_NAMES[value] }));

export const panelPresets = ({ shape }: Spacecraft): Choice<Power>[] => [
  ...(shape
    ? [
        {
          label: 'This spacecraft’s faces',
          value: { ...POWER_PRESETS['3U body'], panels: panelsOfShape(shape) },
        },
      ]
    : []),
  ...Object.entries(POWER_PRESETS).map(([label, value]) => ({ label, value })),
];

const AREAS = allowedRange('power.panels.areaM2');

export function SolarPanels({ power }: { power: Power | null }): ReactNode {
  const spacecraft = useDesign((state) => state.design.spacecraft);
  const panels = power?.panels ?? [];
  const set = (next: Power['panels']): void => editOnce('power.panels', { 'power.panels': next });
  return (
    <div className="panels">
      <div className="button-row">
        <Select<Power | null>
          bare
          label="Solar array preset"
          choices={[{ value: null, label: 'Solar array preset…' }, ...panelPresets(spacecraft)]}
          value={null}
          onChange={(chosen) => chosen && (power ? set(chosen.panels) : editOnce('power', { power: chosen }))}
        />
        <IconButton
          icon={Plus}
          label="Add a panel"
          disabled={!power || panels.length >= MAX_PANELS}
          onClick={() => set([...panels, { facing: 'zenith', areaM2: 0.02 }])}
        />
      </div>
      {panels.map((panel, index) => (
        <div key={index} className="panel">
          <Select
            bare
            label={`Facing of panel ${index + 1}`}
            help="The direction that the cells face. Orbit normal is along the orbit’s angular momentum, and anti-normal is opposite."
            choices={FACING_CHOICES}
            value={panel.facing}
            onChange={(facing) => set(panels.with(index, { ...panel, facing }))}
          />
          <TextField
            name={`power.panels.${index}`}
            label={`Area of panel ${index + 1}`}
            unit="m²"
            help="The area of this panel’s cells. The spacecraft points at nadir. Include deployed panels in the drag area, under Spacecraft."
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
      <FieldError name="power.panels" />
    </div>
  );
}
