import type { ThemeMessages } from '../../core/messages.js';

const modifiers = ['ctrl', 'alt', 'shift', 'meta'] as const;
const aliases: Record<string, string> = { cmd: 'meta', control: 'ctrl', option: 'alt', esc: 'escape' };
const arrows = { arrowup: '↑', arrowdown: '↓', arrowleft: '←', arrowright: '→' };
const symbols = { ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘', enter: '↩', backspace: '⌫' };

export function isApple(): boolean {
  return /Mac|iP(hone|ad|od)/.test(navigator.platform);
}

/** `'mod+K'` as `['ctrl', 'k']`, or on Apple's devices `['meta', 'k']`. */
export function parseKeys(shortcut: string, apple: boolean): string[] {
  return shortcut
    .toLowerCase()
    .split(/\+(?!$)/)
    .map((key) => key.trim())
    .map((key) => (key === 'mod' ? (apple ? 'meta' : 'ctrl') : (aliases[key] ?? key)));
}

/** Why the keys cannot be pressed, if they cannot. */
export function unknownModifier(keys: string[]): string | undefined {
  return keys.slice(0, -1).find((key) => !modifiers.some((modifier) => modifier === key));
}

/** A shortcut as the platform writes it: `⇧⌘P`, or `Ctrl+Shift+P`. */
export function formatKeys(shortcut: string, apple: boolean, messages: ThemeMessages = {}): string {
  const known: Record<string, string> = {
    ...arrows,
    ...messages.spelledKeyNames,
    ...(apple && symbols),
    ...messages.keyNames,
  };
  const keys = parseKeys(shortcut, apple);
  const held = modifiers.filter((modifier) => keys.includes(modifier));
  return [...held, ...keys.filter((key) => !held.some((modifier) => modifier === key))]
    .map((key) => known[key] ?? key.replace(/\b[a-z]/g, (first) => first.toUpperCase()))
    .join(apple ? '' : '+');
}

export function matchesKeys(event: KeyboardEvent, keys: string[]): boolean {
  const wanted = keys.at(-1)!;
  // Autofill sends key events with no key.
  const typed = event.key === ' ' ? 'space' : (event.key?.toLowerCase() ?? '');
  // On a Cyrillic keyboard, or with Option held, the key's place stands in for its letter.
  const pressed = /^[ -~]*$/.test(typed) ? typed : event.code.replace(/^(Key|Digit)/, '').toLowerCase();
  // Which symbols need Shift depends on the layout.
  const isSymbol = /^[^a-z]$/.test(wanted) && !keys.includes('shift');
  return (
    (typed === wanted || pressed === wanted) &&
    modifiers.every((key) => event[`${key}Key`] === keys.includes(key) || (key === 'shift' && isSymbol))
  );
}
