import { CREDITS } from '../../../wording/credits';
import type { Chapter } from '../chapter';
import { Method } from './MethodPanel';

export const METHOD_CHAPTER: Chapter = {
  section: () => ({
    title: 'Method and assumptions',
    sentences: [],
    contents: [{ element: <Method /> }, { element: <p className="muted">{CREDITS.join(' ')}</p> }],
  }),
};
