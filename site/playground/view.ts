import type { Variable } from '../../src/theming/variable.ts';

/** The variable that is being edited, and its value in force. */
export interface Subject {
  variable: Variable;
  value: string;
}

/** What the playground's frames show. */
export interface View {
  /** A story's id. */
  story: string;
  /** Values that replace the example's own, by `Part.prop`. */
  props: Record<string, string>;
}

/** A frame's offer to its playground. It arrives in `sceneEvent`, on the frame's element. */
export interface Scene {
  page: Document;
  /** Resolves once the view is drawn and its popup is open, with the family's parts that the example names. */
  show: (view: View) => Promise<string[]>;
}

export const sceneEvent = 'lacquer-scene';

/** Waits until what was asked of a page has been laid out, and its popups placed. */
export async function painted(): Promise<void> {
  for (let turn = 0; turn < 3; turn += 1) await new Promise(requestAnimationFrame);
}
