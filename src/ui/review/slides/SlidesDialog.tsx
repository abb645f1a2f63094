import { useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import type { Theme } from '../../../store/palette';
import { Dialog } from '../../widgets/Dialog';
import { download } from '../../widgets/download';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Select } from '../../widgets/Select';
import { ExportButton } from '../export/ExportButton';
import { hasScene, NO_SCENE_SENTENCE } from '../export/scenePicture';
import { useReviewData } from '../story/useReviewData';
import { writeDeck } from './writeDeck';

const THEMES = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function SlidesDialog(): ReactNode {
  const { data, awaited } = useReviewData('story');
  const [theme, setTheme] = useState<Theme>(usePage.getState().theme);
  const [withVideo, setWithVideo] = useState(false);
  return (
    <Dialog title="Slides">
      <p className="muted">
        The story is saved as a 16:9 PowerPoint deck with editable text, tables and charts. The speaker notes
        list the assumptions.
      </p>
      <Select label="Colours" choices={THEMES} value={theme} onChange={setTheme} />
      <Checkbox label="Add the video of the drift" checked={withVideo} onChange={setWithVideo} />
      <p className="muted" role="status">
        {awaited ? `Computing ${awaited}…` : hasScene() ? 'The results are ready.' : NO_SCENE_SENTENCE}
      </p>
      <ExportButton
        label="Save slides"
        disabled={awaited !== null}
        onExport={async (control) => {
          const deck = await writeDeck(data, { theme, withVideo, ...control });
          if (deck) download(deck, 'pptx');
        }}
      />
    </Dialog>
  );
}
