import { memo, useCallback } from 'react';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { wrap } from '../../base/math';
import { EXAMPLES } from '../../design/examples';
import { LAYERS, PRESETS } from '../../design/view';
import { setFrame } from '../../scene/camera/cameraActions';
import { closeDialog } from '../../store/pageStore';
import { isLayerOn, setLayer, setPreset, useView } from '../../store/viewStore';
import { sceneRuntime } from '../services';
import { TOPICS } from '../topics/topics';
import { Dialog } from '../widgets/Dialog';
import { IsListingFields } from '../widgets/fields/Group';
import { ACTIONS, EXPORT_ACTIONS, type Action } from './actions';
import { focusWorkspace, openMission } from './header/openFile';
import { CommonInputs, TopicInputs } from './InputPanel';
import { controlName, controlsIn, focusInput, locate, openTab } from './navigation';
import { layerLabel } from './stage/LayersMenu';
import { FRAME_CHOICES, PRESET_NAMES } from './stage/SceneControls';

interface Entry {
  readonly label: string;
  /** Where the entry lives, such as "Lifetime". */
  readonly place: string;
  /** Further words that the search matches. */
  readonly text?: string;
  readonly run: () => void;
}

const MAX_RESULTS = 40;

function commandEntries(): Entry[] {
  const fromAction =
    (place: string) =>
    ({ label, detail, run }: Action): Entry => ({ label, place, text: detail, run });
  return [
    ...TOPICS.flatMap(({ label, sections }) =>
      sections.map((section) => ({
        label: sections.length > 1 ? section.label : label,
        place: sections.length > 1 ? label : 'Topic',
        text: section.label,
        run: () => openTab(section.id),
      })),
    ),
    ...Object.values<Action>(ACTIONS)
      .filter((action) => action !== ACTIONS.find)
      .map(fromAction('Action')),
    ...EXPORT_ACTIONS.map(fromAction('Export')),
    ...PRESETS.map((preset) => ({
      label: PRESET_NAMES[preset],
      place: 'View',
      run: () => setPreset(preset),
    })),
    ...FRAME_CHOICES.map(({ label, value }) => ({
      label: `${label} frame`,
      place: 'View',
      run: () => setFrame(sceneRuntime, value),
    })),
    ...LAYERS.map((layer) => ({
      label: layerLabel(layer),
      place: 'Layer',
      run: () => setLayer(layer, !isLayerOn(useView.getState(), layer)),
    })),
    ...EXAMPLES.map(({ design, summary }) => ({
      label: design.name,
      place: 'Example',
      text: summary,
      run: () => openMission(design),
    })),
  ];
}

/** Reads the inputs from a hidden copy of every topic's fields, so that no second list has to be maintained. */
function inputEntries(fields: HTMLElement): Entry[] {
  return controlsIn(fields).map((control) => {
    const inherited = (name: string): string | undefined =>
      control.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
    const [name, tab, group, needs] = [controlName(control), ...['tab', 'group', 'needs'].map(inherited)];
    const places = [tab !== undefined && locate(tab).topic.label, group, needs && `first set “${needs}”`];
    return {
      label: name ?? '',
      place: places.filter(Boolean).join(' › ') || 'Main input',
      text: inherited('help'),
      run: () => focusInput(tab, needs ?? name ?? '', group),
    };
  });
}

/** Returns the entries in which every typed word starts a word, with matches in the label first. */
function matching(entries: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const hasAll = (text: string): boolean =>
    words.every((word) =>
      ` ${text.toLowerCase().replace(/[(“-]/g, ' ')} ${text.toLowerCase()}`.includes(` ${word}`),
    );
  const rank = ({ label, place, text = '' }: Entry): number =>
    [
      label.toLowerCase().replace('…', '') === words.join(' '),
      label.toLowerCase().startsWith(words.join(' ')),
      hasAll(label),
      hasAll(`${label} ${place}`),
      hasAll(`${label} ${place} ${text}`),
    ].indexOf(true);
  return entries
    .filter((entry) => rank(entry) >= 0)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_RESULTS);
}

const AllFields = memo(function AllFields({ onListed }: { onListed: (entries: Entry[]) => void }): ReactNode {
  return (
    <div hidden ref={(fields) => void (fields && onListed(inputEntries(fields)))}>
      <IsListingFields value>
        <CommonInputs />
        {TOPICS.map((topic) => (
          <div key={topic.label} data-tab={topic.sections[0].id}>
            <TopicInputs topic={topic} />
          </div>
        ))}
      </IsListingFields>
    </div>
  );
});

export function FindDialog(): ReactNode {
  const id = useId();
  const [inputs, setInputs] = useState<Entry[] | null>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const results = matching(query ? [...(inputs ?? []), ...commandEntries()] : commandEntries(), query);
  const choose = (entry: Entry | undefined): void => {
    if (!entry) return;
    // A modal dialog keeps the focus until it is gone.
    flushSync(closeDialog);
    focusWorkspace();
    entry.run();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step || event.key === 'Enter') event.preventDefault();
    if (step && results.length > 0) setActive(wrap(active + step, results.length));
    if (event.key === 'Enter') choose(results[active]);
  };
  return (
    <Dialog title="Find" className="find">
      {!inputs && <AllFields onListed={setInputs} />}
      <input
        ref={useCallback((input: HTMLInputElement | null) => void input?.setAttribute('autofocus', ''), [])}
        type="text"
        role="combobox"
        aria-label="Find an input, view or action"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={results[active] && `${id}-${active}`}
        placeholder="Type the name of an input, view or action"
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={id} role="listbox" aria-label="Matches" tabIndex={0} hidden={results.length === 0}>
        {results.map((entry, index) => (
          <li
            key={index}
            ref={(item) => void (index === active && item?.scrollIntoView({ block: 'nearest' }))}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => choose(entry)}
          >
            {entry.label} <small>{entry.place}</small>
          </li>
        ))}
      </ul>
      {results.length === 0 && (
        <p role="status" className="muted">
          Nothing has that name.
        </p>
      )}
    </Dialog>
  );
}
