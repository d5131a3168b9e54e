import type { ReactElement, ReactNode } from 'react';

/** One library's way to write each scene. The first button of `menu` and `dialog` opens it. */
export interface Kit {
  provide?: (children: ReactNode) => ReactElement;
  scenes: Partial<Record<SceneName, (labels: string[]) => ReactNode>>;
}

export type SceneName = 'tooltips' | 'delegate' | 'buttons' | 'menu' | 'dialog' | 'form' | 'stackedForm' | 'table';

export function scene(kit: Kit, name: SceneName, count: number): ReactNode {
  const content = kit.scenes[name]!(Array.from({ length: count }, (_, index) => `Item ${index}`));
  return kit.provide ? kit.provide(content) : content;
}
