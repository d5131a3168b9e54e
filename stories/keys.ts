/**
 * A row of a family's keyboard table. Each family lists its rows in `keys.ts`, beside its stories. The docs print
 * them, and `describeStories` presses each key and fails if nothing happens.
 */
export interface KeyRow {
  /** Keys that do the same thing, such as `Shift+Tab` or `Page Up`. Side arrows are named for left-to-right text. */
  keys: string[];
  /** What they do, as Markdown. */
  action: string;
  /** The story to press them in. Defaults to `Basic`. */
  story?: string;
  /** The keys that lead there from just before the story. Defaults to one Tab. `Right click` is on its first part. */
  after?: string[];
  /** Whether to wait, after those, for a popup that opens with a delay. */
  opens?: boolean;
  /** The key to press for a range such as `A–Z`. */
  sample?: string;
}

export const press = ['Enter', 'Space'];
export const ends = ['Home', 'End'];
export const sideways = ['←', '→'];
export const upDown = ['↑', '↓'];
export const tabs = ['Tab', 'Shift+Tab'];

/** Reaches the story's trigger and activates it. */
export const opened = ['Tab', 'Enter'];
