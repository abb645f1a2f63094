import { Redo2, Search, Undo2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import { designHistory, useDesign } from '../../../store/designStore';
import { present } from '../../review/story/fullScreen';
import { DesignTextInput } from '../../widgets/fields/DesignTextInput';
import { IconButton } from '../../widgets/IconButton';
import { Menu } from '../../widgets/Menu';
import { AnalysisProgress } from '../../widgets/Progress';
import { useIsPhone } from '../../widgets/useWidth';
import { ACTIONS, EXPORT_ACTIONS, type Action } from '../actions';
import { TopicTabs } from '../TopicTabs';
import { ActionItems, ExamplesMenu, FileMenu } from './FileMenus';
const ActionButton = ({
  action,
  icon,
  disabled,
}: {
  action: Action;
  icon: LucideIcon;
  disabled?: boolean;
}): ReactNode => (
  <IconButton
    icon={icon}
    label={action.label}
    shortcut={action.shortcut}
    disabled={disabled}
    onClick={action.run}
  />
);

/** On a phone, the topics move below the scene and the other actions into the File menu. */
export function Header(): ReactNode {
  const name = useDesign((state) => state.design.name);
  const canUndo = useStore(designHistory, (history) => history.pastStates.length > 0);
  const canRedo = useStore(designHistory, (history) => history.futureStates.length > 0);
  const isPhone = useIsPhone();
  return (
    <header>
      <h1>Heliosync</h1>
      <FileMenu
        moreActions={
          isPhone ? [ACTIONS.undo, ACTIONS.redo, ACTIONS.find, ACTIONS.share, ...EXPORT_ACTIONS] : []
        }
      />
      <ExamplesMenu />
      <DesignTextInput
        field="name"
        className="design-name"
        aria-label="Design name"
        maxLength={MAX_NAME_LENGTH}
        value={name}
        toEdits={(text) => ({ name: text })}
      />
      {!isPhone && (
        <>
          <TopicTabs />
          <span className="spacer" />
          <ActionButton icon={Undo2} action={ACTIONS.undo} disabled={!canUndo} />
          <ActionButton icon={Redo2} action={ACTIONS.redo} disabled={!canRedo} />
          <ActionButton icon={Search} action={ACTIONS.find} />
          <button onClick={ACTIONS.share.run}>Share</button>
          <Menu label="Export">
            <ActionItems actions={EXPORT_ACTIONS} />
          </Menu>
        </>
      )}
      <button
        className="primary"
        data-help="Present this design as full-screen slides (key P)."
        onClick={present}
      >
        Present
      </button>
      <AnalysisProgress />
    </header>
  );
}
