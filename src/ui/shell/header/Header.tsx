import { CircleHelp, Moon, Play, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import {
  cancelGesture,
  designHistory,
  editField,
  endGesture,
  stepHistory,
  useDesign,
} from '../../../store/designStore';
import { setTheme, showDialog, usePage } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { switchModel } from '../../../store/switchModel';
import { present } from '../../review/story/fullScreen';
import { IconButton } from '../../widgets/IconButton';
import { AnalysisProgress } from '../../widgets/Pending';
import { Segmented } from '../../widgets/Segmented';
import { openTopic } from '../Dock';
import { ExamplesMenu, ExportMenu, OpenMenu, saveDesign } from './FileMenus';

const MODELS = [
  { value: 'classic', label: 'Classic', help: 'The 2006 paper’s first-order method, step for step.' },
  {
    value: 'full',
    label: 'Full',
    help: 'The Earth’s shape, Sun, Moon, tide and drag through the solar cycle.',
  },
] as const;

export function Header(): ReactNode {
  const name = useDesign((state) => state.design.name);
  const model = useDesign((state) => state.design.model);
  const theme = usePage((page) => page.theme);
  const canUndo = useStore(designHistory, (history) => history.pastStates.length > 0);
  const canRedo = useStore(designHistory, (history) => history.futureStates.length > 0);
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  return (
    <header>
      <h1>Heliosync</h1>
      <input
        type="text"
        className="design-name"
        aria-label="Design name"
        dir="auto"
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onChange={({ target }) => editField('name', { name: target.value })}
        onBlur={endGesture}
        onKeyDown={({ key }) => key === 'Escape' && cancelGesture('name')}
      />
      <Segmented label="Model" choices={MODELS} value={model} onChange={switchModel} />
      <span className="spacer" />
      <IconButton
        icon={Undo2}
        label="Undo"
        shortcut="Ctrl+Z"
        disabled={!canUndo}
        onClick={() => stepHistory('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!canRedo}
        onClick={() => stepHistory('redo')}
      />
      <ExamplesMenu />
      <OpenMenu />
      <button data-help="Download this design as a file." onClick={saveDesign}>
        Save
      </button>
      <button
        data-help="Pin this design, then change it to see the difference."
        onClick={() => {
          openTopic('compare');
          pin(useDesign.getState().design);
        }}
      >
        Compare
      </button>
      <button onClick={() => showDialog('share')}>Share</button>
      <ExportMenu />
      <IconButton
        icon={theme === 'dark' ? Sun : Moon}
        label={`Use the ${otherTheme} theme`}
        onClick={() => setTheme(otherTheme)}
      />
      <IconButton
        icon={CircleHelp}
        label="Keys and credits"
        shortcut="?"
        onClick={() => showDialog('help')}
      />
      <button
        className="primary"
        data-help="Tell this design’s story in full screen (key P)."
        onClick={present}
      >
        <Play />
        Present
      </button>
      <AnalysisProgress />
    </header>
  );
}
