import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';

/** One library's way to write each scene. The first button of `menu` and `dialog` opens it. */
export interface Kit {
  provide?: (children: ReactNode) => ReactElement;
  /** Changes the page's scheme without React. The default toggles the root's class `dark`. */
  setDark?: (isDark: boolean) => void;
  scenes: Partial<Record<SceneName, (labels: string[]) => ReactNode>>;
}

export type SceneName =
  | 'tooltips'
  | 'hints'
  | 'delegate'
  | 'buttons'
  | 'rows'
  | 'menu'
  | 'dialog'
  | 'form'
  | 'stackedForm'
  | 'combobox'
  | 'table'
  | 'page'
  | 'tree'
  | 'virtualTree';

export const choices = ['Open', 'Blocked', 'In review', 'Done', 'Closed'];

/** The scenes side by side, each with `count` labels. */
export function scene(kit: Kit, names: SceneName | SceneName[], count: number): ReactNode {
  const labels = Array.from({ length: count }, (_, index) => `Item ${index}`);
  const content = createElement(Fragment, null, ...[names].flat().map((name) => kit.scenes[name]!(labels)));
  return kit.provide ? kit.provide(content) : content;
}
