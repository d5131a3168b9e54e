import type { HTMLAttributes } from 'react';
import type { GroupProps, PanelProps } from 'react-resizable-panels';

/** The props that the library acts on. The rest are an element's. */
type Own<Props, Shadowed extends keyof Props = never> = Pick<
  Props,
  Exclude<keyof Props, keyof HTMLAttributes<HTMLDivElement> | 'elementRef'> | Shadowed
>;

export type OwnGroupProps = Own<GroupProps, 'id'>;
export type OwnPanelProps = Own<PanelProps, 'id' | 'onResize'>;

// Records, so that the types fail when the library gains a prop.
export const groupKeys: Record<keyof OwnGroupProps, true> = {
  defaultLayout: true,
  disableCursor: true,
  disabled: true,
  groupRef: true,
  id: true,
  onLayoutChange: true,
  onLayoutChanged: true,
  orientation: true,
  resizePreviewMode: true,
  resizeTargetMinimumSize: true,
  snapBehavior: true,
};

export const panelKeys: Record<keyof OwnPanelProps, true> = {
  collapsedSize: true,
  collapsedThreshold: true,
  collapsible: true,
  defaultSize: true,
  disabled: true,
  groupResizeBehavior: true,
  id: true,
  maxSize: true,
  minSize: true,
  onResize: true,
  panelRef: true,
  snapSizes: true,
};

/** The library styles its elements inline, where no class wins. So the user's other props go to an element of ours. */
export function split(props: object, keys: object): [library: object, element: object] {
  const library: Record<string, unknown> = {};
  const element: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(props)) (key in keys ? library : element)[key] = value;
  return [library, element];
}
