import type { ThemeMessages } from './messages.js';

/** Every built-in string, in one language. */
export type Translation = Required<Omit<ThemeMessages, 'keyNames'>>;

/** A form that is left out is the same as `other`. */
type PluralForms = { [Category in Intl.LDMLPluralRule]?: string } & { other: string };

interface Language {
  plural: (count: number, forms: PluralForms) => string;
  number: (value: number) => string;
}

/** How a language counts, and how it writes a number. */
export function language(tag: string): Language {
  let rules: Intl.PluralRules | undefined;
  let format: Intl.NumberFormat | undefined;
  return {
    plural: (count, forms) => forms[(rules ??= new Intl.PluralRules(tag)).select(count)] ?? forms.other,
    number: (value) => (format ??= new Intl.NumberFormat(tag)).format(value),
  };
}

/** Keeps text in its own direction, so that a right-to-left sentence does not reorder `2026 plan (1).pdf`. */
export const isolate = (text: string): string => `\u2068${text}\u2069`;
