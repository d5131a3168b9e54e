import type { ImportThemeResult, LacquerTheme, ThemeFile } from 'lacquer-ui/theming';
import { decodeTheme, encodeTheme } from '../../src/theming/link.ts';
import { dig } from '../../src/theming/object.ts';
import { emptyTheme } from './edits.ts';

export interface Imported {
  files: ThemeFile[];
  map: Record<string, string | null>;
  variant?: string[];
  result: ImportThemeResult;
}

/** What a theme was started from. Files can be large, so they are not saved. */
export interface Origin {
  /** As it was given, before a white label darkened it. */
  brand?: string;
  label?: 'light';
  imported?: Imported;
}

export interface Step {
  theme: LacquerTheme;
  origin: Origin;
}

/** A step that came from storage stays encoded until it is returned to. */
export interface History extends Step {
  past: (Step | string)[];
  future: (Step | string)[];
}

export const storageKeys = {
  theme: 'lacquer-theme',
  history: 'lacquer-theme-history',
  unreadable: 'lacquer-theme-unreadable',
};

export const emptyHistory: History = { theme: emptyTheme, origin: {}, past: [], future: [] };

const encoded = new WeakMap<LacquerTheme, string>();

function encode(step: Step | string): string {
  if (typeof step === 'string') return step;
  if (!encoded.has(step.theme)) encoded.set(step.theme, encodeTheme(step.theme));
  return encoded.get(step.theme)!;
}

function decode(text: string): LacquerTheme | undefined {
  try {
    return decodeTheme(text);
  } catch {
    return undefined;
  }
}

/** Nothing, if the step was damaged in storage. */
export function openStep(step: Step | string): Step | undefined {
  if (typeof step !== 'string') return step;
  const theme = decode(step);
  return theme && { theme, origin: {} };
}

function parseHistory(text: string | null): Omit<History, 'theme'> {
  let data: unknown;
  try {
    data = JSON.parse(text ?? '');
  } catch {
    // The theme is of use without its history.
  }
  const strings = (key: string): string[] => [dig(data, [key])].flat().filter((one) => typeof one === 'string');
  return {
    origin: {
      brand: strings('brand')[0],
      label: strings('label')[0] === 'light' ? 'light' : undefined,
    },
    past: strings('past'),
    future: strings('future'),
  };
}

/** The saved theme, or the text that stands in its place. Throws if storage is blocked. */
export function load(): { history?: History; unreadable?: string } {
  const text = localStorage.getItem(storageKeys.theme);
  if (text === null) return {};
  const theme = decode(text);
  if (!theme) return { unreadable: text };
  return { history: { theme, ...parseHistory(localStorage.getItem(storageKeys.history)) } };
}

/** Unreadable text may be a newer Lacquer's, so it is set aside first. Throws if storage is blocked or full. */
export function save(history: History, unreadable?: string): void {
  const { origin, past, future } = history;
  const rest = {
    brand: origin.brand,
    label: origin.label,
    past: past.map(encode),
    future: future.map(encode),
  };
  if (unreadable !== undefined) localStorage.setItem(storageKeys.unreadable, unreadable);
  // The history goes first: it holds the theme that is about to be overwritten.
  localStorage.setItem(storageKeys.history, JSON.stringify(rest));
  localStorage.setItem(storageKeys.theme, encode(history));
}
