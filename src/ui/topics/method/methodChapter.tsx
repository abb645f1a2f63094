import { CREDITS } from '../../../wording/credits';
import { ReportSection } from '../../widgets/reportParts';
import type { Chapter } from '../chapter';
import { Method } from './MethodPanel';

export const METHOD_CHAPTER: Chapter = {
  section: () => (
    <ReportSection title="Method and assumptions">
      <Method />
      <p className="muted">{CREDITS.join(' ')}</p>
    </ReportSection>
  ),
};
