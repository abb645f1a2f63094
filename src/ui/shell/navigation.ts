import { flushSync } from 'react-dom';
import { at } from '../../base/math';
import type { RequirementKey } from '../../design/inputs/requirements';
import type { Verdict } from '../../engine/assessment/verdict';
import { setDay, setPlaying, setScale } from '../../store/clockStore';
import { showTab, usePage } from '../../store/pageStore';
import { setPreset } from '../../store/viewStore';
import { TOPICS, type Section, type Topic } from '../topics/topics';
/** Returns the topic and section that a stored tab id names. An unknown id opens Orbit. */
export function locate(tab: string): { topic: Topic; section: Section } {
  const topic = TOPICS.find(({ sections }) => sections.some(({ id }) => id === tab)) ?? at(TOPICS, 0);
  return { topic, section: topic.sections.find(({ id }) => id === tab) ?? topic.sections[0] };
}

/** Opens a section of a topic, with the view that illustrates it. */
export function openTab(tab: string): void {
  const { id, view } = locate(tab).section;
  showTab(id);
  if (!view) return;
  setScale('lifetime');
  setPreset(...view);
}

export const tabOfRequirement = (key: RequirementKey): string =>
  TOPICS.flatMap(({ sections }) => sections).find(({ requirements }) => requirements?.includes(key))?.id ??
  'requirements';

/** Opens a verdict's topic at its worst moment. A verdict on the whole mission opens at the end of life. */
export function openVerdict(verdict: Verdict): void {
  const day = verdict.obstacle ? 0 : (verdict.worstDay ?? verdict.brokenDay ?? Infinity);
  setPlaying(false);
  setDay(day);
  // The camera is aimed for that day, but a view of the ground also moves the clock to the next sunlit pass.
  openTab(tabOfRequirement(verdict.key));
  setDay(day);
}

/** The name by which the search knows a control. */
export const controlName = (control: HTMLElement): string =>
  (control.closest('.segmented') && `${control.parentElement?.ariaLabel}: ${control.textContent}`) ??
  control.ariaLabel ??
  ((control as HTMLInputElement).labels?.[0] ?? control).textContent.trim();

export const controlsIn = (parent: Element | null): HTMLElement[] => [
  ...(parent?.querySelectorAll<HTMLElement>('input:not([type=range]), select, button:not(table *)') ?? []),
];

/** Opens a topic and moves the focus to one of its inputs, opening the input's group if necessary. */
export function focusInput(tab: string | undefined, name: string, group?: string): void {
  if (tab !== undefined && tab !== usePage.getState().tab) flushSync(() => openTab(tab));
  const panel = document.querySelector('.design');
  const details = group ? panel?.querySelector<HTMLDetailsElement>(`[data-group="${group}"]`) : null;
  if (details && !details.open) flushSync(() => details.querySelector('summary')?.click());
  const control = controlsIn(details ?? panel).find((candidate) => controlName(candidate) === name);
  // The switch that a hidden input depends on may be in the group that every topic shares.
  if (!control && group !== 'Spacecraft') return focusInput(undefined, name, 'Spacecraft');
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}
