import type { ReactNode } from 'react';
import { limitsOf, type Requirements } from '../../../design/design';
import { useDesign } from '../../../store/designStore';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { Group } from '../../widgets/fields/Group';
import { RequirementField } from '../../widgets/fields/RequirementField';

const PANEL_KEYS = (Object.keys(REQUIREMENT_TEXT) as (keyof Requirements)[]).filter(
  (key) => REQUIREMENT_TEXT[key].panelField,
);

export function RequirementsGroup(): ReactNode {
  const count = useDesign((state) => limitsOf(state.design).length);
  return (
    <Group title="Requirements" summary={count ? `${count} set` : 'none'}>
      {PANEL_KEYS.map((key) => (
        <RequirementField key={key} name={key} {...REQUIREMENT_TEXT[key].panelField} />
      ))}
      <p className="remark">Further requirements are set in the tabs listed under More.</p>
    </Group>
  );
}
