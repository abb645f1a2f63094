import { CREDITS } from '../../../wording/credits';
import { Part } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { MethodTab } from './MethodTab';

export const METHOD_CHAPTER: Chapter = {
  section: () => (
    <Part title="Method and assumptions">
      <MethodTab />
      <p className="muted">{CREDITS.join(' ')}</p>
    </Part>
  ),
};
