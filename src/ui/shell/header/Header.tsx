import { CircleHelp, Moon, Play, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import { designHistory, stepHistory, useDesign } from '../../../store/designStore';
import { setTheme, showDialog, usePage } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { switchModel } from '../../../store/switchModel';
import { present } from '../../review/story/fullScreen';
import { DesignTextInput } from '../../widgets/fields/DesignTextInput';
import { IconButton } from '../../widgets/IconButton';
import { AnalysisProgress } from '../../widgets/Progress';
import { Segmented } from '../../widgets/Segmented';
import { openTopic } from '../Dock';
import { ExamplesMenu, ExportMenu, OpenMenu, saveDesign } from './FileMenus';

const MODELS = [
  {
    value: 'classic',
    label: 'Classic',
    help: 'The classic model follows the first-order method of the 2006 paper, step by step.',
  },
  {
    value: 'full',
    label: 'Full',
    help: 'The full model includes the Earth’s oblateness (J2), lunisolar perturbations, tides, and drag through the solar cycle.',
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
      <DesignTextInput
        field="name"
        className="design-name"
        aria-label="Design name"
        maxLength={MAX_NAME_LENGTH}
        value={name}
        toEdits={(text) => ({ name: text })}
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
        data-help="Pin a copy of this design, then edit the design to compare the two."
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
        label="Keyboard shortcuts and credits"
        shortcut="?"
        onClick={() => showDialog('help')}
      />
      <button
        className="primary"
        data-help="Present this design as full-screen slides (key P)."
        onClick={present}
      >
        <Play />
        Present
      </button>
      <AnalysisProgress />
    </header>
  );
}
