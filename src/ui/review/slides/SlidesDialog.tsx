import { useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import type { Theme } from '../../../store/palette';
import { Dialog } from '../../widgets/Dialog';
import { download } from '../../widgets/download';
import { Check } from '../../widgets/fields/Check';
import { Select } from '../../widgets/Select';
import { Making } from '../export/Making';
import { useReviewData } from '../story/story';
import { writeDeck } from './writeDeck';

const THEMES = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function SlidesDialog(): ReactNode {
  const { data, isWhole } = useReviewData();
  const [theme, setTheme] = useState<Theme>(usePage.getState().theme);
  const [withVideo, setWithVideo] = useState(false);
  return (
    <Dialog title="Slides">
      <p className="muted">
        The story as a 16:9 PowerPoint deck. Its text, tables and charts can be edited, and the assumptions
        are in the notes.
      </p>
      <Select label="Colours" choices={THEMES} value={theme} onChange={setTheme} />
      <Check label="Add the video of the drift" checked={withVideo} onChange={setWithVideo} />
      <Making
        action="Save slides"
        disabled={!isWhole}
        make={async (watch) => {
          const deck = await writeDeck(data, { theme, withVideo, ...watch });
          if (deck) download(deck, 'pptx');
        }}
      />
    </Dialog>
  );
}
