import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Model } from '../../engine/design';
import { EXAMPLE_GROUPS } from '../../engine/examples';
import { attempt, InputError } from '../../engine/InputError';
import { writeDesignFile } from '../../files/designFile';
import { LONGEST_NAME } from '../../files/designLimits';
import { designHistory, editField, endGesture, openDesign, travel, useDesign } from '../../store/designStore';
import { usePage, warn } from '../../store/pageStore';
import { download, fileStem } from '../common/download';
import { IconButton } from '../common/IconButton';
import { Menu, MenuItem } from '../common/Menu';
import { Segmented } from '../common/Segmented';
import { StudyProgress } from '../common/Studied';
import { openFile } from './openFile';

function save(): void {
  const { design } = useDesign.getState();
  download(
    `${fileStem(design.name)}.json`,
    new Blob([writeDesignFile(design)], { type: 'application/json' }),
  );
}

const MODELS = [
  { value: 'classic', label: 'Classic', help: 'The 2006 paper’s first-order method, step for step.' },
  {
    value: 'full',
    label: 'Full',
    help: 'The Earth’s shape, Sun, Moon, tide and drag through the solar cycle.',
  },
] as const;

function switchModel(model: Model): void {
  const fault = attempt(() => openDesign({ ...useDesign.getState().design, model }));
  if (fault instanceof InputError) warn(`The ${model} model cannot fly this design. ${fault.reason}`);
}

export function Header(): ReactNode {
  const name = useDesign((state) => state.design.name);
  const model = useDesign((state) => state.design.model);
  const theme = usePage((page) => page.theme);
  const canUndo = useStore(designHistory, (history) => history.pastStates.length > 0);
  const canRedo = useStore(designHistory, (history) => history.futureStates.length > 0);
  const picker = useRef<HTMLInputElement>(null);
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  return (
    <header>
      <h1>Heliosync</h1>
      <input
        type="text"
        className="design-name"
        aria-label="Design name"
        dir="auto"
        maxLength={LONGEST_NAME}
        value={name}
        onChange={({ target }) => editField('name', { name: target.value })}
        onBlur={endGesture}
      />
      <Segmented label="Model" choices={MODELS} value={model} onChange={switchModel} />
      <span className="spacer" />
      <IconButton
        icon={Undo2}
        label="Undo"
        shortcut="Ctrl+Z"
        disabled={!canUndo}
        onClick={() => travel('undo')}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!canRedo}
        onClick={() => travel('redo')}
      />
      <Menu label="Examples">
        {Object.entries(EXAMPLE_GROUPS).map(([title, examples]) => (
          <div key={title}>
            <h2>{title}</h2>
            {examples.map(({ design, summary }) => (
              <MenuItem
                key={design.name}
                title={design.name}
                detail={summary}
                onClick={() => openDesign(design)}
              />
            ))}
          </div>
        ))}
      </Menu>
      <button onClick={() => picker.current?.click()}>Open</button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) void openFile(file);
          target.value = '';
        }}
      />
      <button onClick={save}>Save</button>
      <IconButton
        icon={theme === 'dark' ? Sun : Moon}
        label={`Use the ${otherTheme} theme`}
        onClick={() => usePage.setState({ theme: otherTheme })}
      />
      <StudyProgress />
    </header>
  );
}
