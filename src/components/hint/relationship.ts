import type { ReactNode } from 'react';
import { cx } from '../../core/merge.js';
import { textOf, type ChildProps } from './child.js';

interface Related {
  props: object;
  /** The attribute that points to the hidden copy. */
  attribute?: string;
}

/**
 * Makes `content` name or describe the child while the tooltip is closed, by pointing to a hidden copy. Where there
 * is no copy, as on a server, an attribute holds the text.
 */
export function relate(
  content: ReactNode,
  isLabel: boolean,
  child: ChildProps,
  copyId: string | false,
): Related | undefined {
  const text = textOf(content);
  if (!isLabel && text !== '' && text === (child['aria-label'] ?? textOf(child.children))) return undefined;
  if (!copyId) return { props: { [isLabel ? 'aria-label' : 'aria-description']: text || undefined } };
  return isLabel
    ? { attribute: 'aria-labelledby', props: { 'aria-labelledby': cx(child['aria-labelledby'], copyId) } }
    : { attribute: 'aria-describedby', props: { 'aria-describedby': copyId } };
}
