import { Fragment, isValidElement, type ElementType, type ReactNode } from 'react';

/** Whether the children have a Recharts part that replaces ours. An axis with an id of its own is a second one. */
export function hasOwn(children: ReactNode, Part: ElementType): boolean {
  if (Array.isArray(children)) return children.some((child) => hasOwn(child, Part));
  if (!isValidElement<{ children?: ReactNode; xAxisId?: unknown; yAxisId?: unknown }>(children)) return false;
  const { type, props } = children;
  return type === Fragment ? hasOwn(props.children, Part) : type === Part && !props.xAxisId && !props.yAxisId;
}
