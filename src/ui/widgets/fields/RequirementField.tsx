import type { ReactNode } from 'react';
import type { Requirements } from '../../../design/design';
import type { SceneElement } from '../../../design/view';
import { REQUIREMENTS } from '../../../engine/assessment/requirements';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { NumberField } from './NumberField';

/** The field for a requirement's limit, with the label, explanation and unit that the requirement declares. */
export function RequirementField({
  name,
  ...options
}: {
  name: keyof Requirements;
  step?: number;
  highlights?: SceneElement;
}): ReactNode {
  const { fieldLabel, explanation } = REQUIREMENT_TEXT[name];
  return (
    <NumberField
      name={`requirements.${name}`}
      label={fieldLabel}
      help={explanation}
      unit={REQUIREMENTS[name].unit}
      blank="none"
      {...options}
    />
  );
}
