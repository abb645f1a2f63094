import type { ReactNode } from 'react';
import type { Requirements } from '../../design/design';
import { DISPOSAL_RULES } from '../../design/disposalRules';
import { useDesign } from '../../store/designStore';
import { limitText, REQUIREMENT_TEXT, requirementLabel } from '../../wording/requirements';
import { MenuItem } from '../widgets/Menu';
import { focusInput, tabOfRequirement } from './navigation';

/** Lists every requirement with its limit. Each leads to its field in its own topic. */
export function RequirementLinks(): ReactNode {
  const { requirements, disposalRule } = useDesign((state) => state.design);
  return (Object.keys(requirements) as (keyof Requirements)[]).map((key) => {
    const limit = requirements[key];
    return (
      <MenuItem
        key={key}
        title={requirementLabel(key)}
        aside={
          key === 'disposalYears' && disposalRule
            ? DISPOSAL_RULES[disposalRule].name
            : limit === null
              ? 'Add'
              : limitText({ key, limit })
        }
        onClick={() => focusInput(tabOfRequirement(key), REQUIREMENT_TEXT[key].fieldLabel)}
      />
    );
  });
}
