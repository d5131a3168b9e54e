import { ThemeError, type LacquerTheme } from 'lacquer-ui/theming';
import { useSyncExternalStore } from 'react';
import { emptyTheme, isSameTheme } from './edits.ts';
import { emptyHistory, load, openStep, save, storageKeys, type History, type Origin, type Step } from './storage.ts';

export interface ThemeState extends History {
  /** Why the theme would not survive a reload. */
  unsaved?: string;
  /** What storage holds in place of a theme. */
  unreadable?: string;
}

const maxSteps = 100;
const listeners = new Set<() => void>();
let state: ThemeState = emptyHistory;
/** The control whose further changes join the last step. */
let gesture: string | undefined;

function publish(changes: Partial<ThemeState>): void {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
}

function whyUnsaved(error: unknown): string {
  if (error instanceof ThemeError) return 'It is too large for this browser’s storage.';
  const isFull = (error as Error | undefined)?.name === 'QuotaExceededError';
  return isFull ? 'This browser’s storage is full.' : 'This browser blocks storage.';
}

const present = (): Step => ({ theme: state.theme, origin: state.origin });

function write(history: History): void {
  try {
    save(history, state.unreadable);
    publish({ ...history, unsaved: undefined });
  } catch (error) {
    publish({ ...history, unsaved: whyUnsaved(error) });
  }
}

function read(): void {
  gesture = undefined;
  try {
    const { history, unreadable } = load();
    if (unreadable !== undefined) publish({ unreadable });
    if (!history) return;
    // Another tab's theme must not wipe out one that this tab could not save.
    const past = state.unsaved ? [...history.past, present()] : history.past;
    publish({ ...history, past, origin: { ...history.origin, imported: state.origin.imported }, unsaved: undefined });
  } catch (error) {
    publish({ unsaved: whyUnsaved(error) });
  }
}

interface ChangeOptions {
  /** Replaces what the theme was started from. */
  origin?: Origin;
  /** Names a control: one drag of it, or one spell of typing, is one step to undo. */
  control?: string;
}

export function changeTheme(change: (theme: LacquerTheme) => LacquerTheme, options: ChangeOptions = {}): void {
  const { origin = state.origin, control } = options;
  const theme = change(state.theme);
  if (isSameTheme(theme, state.theme)) {
    if (origin !== state.origin) publish({ origin });
    return;
  }
  const past = control && control === gesture ? state.past : [...state.past, present()].slice(-maxSteps);
  gesture = control;
  write({ theme, origin, past, future: [] });
}

export const resetTheme = (): void => changeTheme(() => emptyTheme, { origin: {} });

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  gesture = undefined;
  const rest = [...state[from]];
  let step: Step | undefined;
  while (!step && rest.length > 0) step = openStep(rest.pop()!);
  if (step) write({ ...state, ...step, [from]: rest, [to]: [...state[to], present()] });
  else publish({ [from]: rest });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const themeInHand = (): LacquerTheme => state.theme;

/** The theme in hand, which every story, playground and tab shares. */
export const useThemeState = (): ThemeState => useSyncExternalStore(subscribe, () => state);

read();
addEventListener('storage', ({ key }) => {
  if (key === storageKeys.theme || key === storageKeys.history) read();
});
// The native `change` comes once, when a picker closes; React's comes with every move.
for (const type of ['change', 'focusout', 'pointerdown']) addEventListener(type, () => (gesture = undefined));
