import type { Scheme } from './theme.js';

/** Two colours that the components paint together. */
export interface ContrastPair {
  /** The scheme in which they meet. */
  scheme: Scheme;
  /** The variable of the text, edge or ring. */
  foreground: string;
  /** The variable of what lies behind it. */
  background: string;
  /** What WCAG AA asks: 4.5 for text, 3 for the edges of controls and the focus ring. */
  minimum: number;
}

/** A pair, measured. */
export interface ContrastResult extends ContrastPair {
  /** From 1 to 21, or `null` if a colour is known only on the page, such as `currentColor`. */
  ratio: number | null;
  /** Whether the ratio is known and reaches the minimum. */
  passes: boolean;
}
