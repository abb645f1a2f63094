import { CREDITS } from '../../../wording/credits';
import { ReportSection } from '../../widgets/reportParts';
import type { Chapter } from '../chapter';
import { MethodTab } from './MethodTab';

export const METHOD_CHAPTER: Chapter = {
  section: () => (
    <ReportSection title="Method and assumptions">
      <MethodTab />
      <p className="muted">{CREDITS.join(' ')}</p>
    </ReportSection>
  ),
};
