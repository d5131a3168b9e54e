import { createElement, Fragment, isValidElement, type ElementType, type ReactNode } from 'react';
import { wrapText } from './text.js';

/**
 * Whether `Part` is among the children, or inside their fragments and plain elements. It cannot see
 * what a component renders, so a part that draws a default also hides a second one in CSS.
 */
export function hasPart(children: ReactNode, Part: ElementType): boolean {
  if (Array.isArray(children)) return children.some((child) => hasPart(child, Part));
  if (!isValidElement<{ children?: ReactNode }>(children)) return false;
  const isPlain = typeof children.type === 'string' || typeof children.type === 'symbol';
  return children.type === Part || (isPlain && hasPart(children.props.children, Part));
}

/** The children, followed by a default `Part` unless they have one. */
export function withPart(children: ReactNode, Part: ElementType): ReactNode {
  return createElement(Fragment, null, wrapText(children), !hasPart(children, Part) && createElement(Part));
}
