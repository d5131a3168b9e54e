'use client';
import { flexRender } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { wrapText } from '../../core/text.js';
import { toText } from './values.js';

/** The default cell. Our own rows know it, and write its text with no component. */
export const plainCell = ({ getValue }: { getValue: () => unknown }): string => toText(getValue());

function Template({ of, context }: { of: (context: object) => ReactNode; context: object }): ReactNode {
  return wrapText(of(context));
}

/**
 * Renders a column's `cell`, `header` or `footer`. One written inline is a new function on each render, and as a
 * component it would remount. So it is called by one that stays for as long as its source, and so its hooks, are the same.
 */
export function renderTemplate(template: unknown, context: object): ReactNode {
  if (typeof template !== 'function' || template.prototype?.isReactComponent) {
    return flexRender(template as string, context);
  }
  return <Template key={String(template)} of={template as never} context={context} />;
}
