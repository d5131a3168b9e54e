import { cloneElement, createElement, type ReactElement } from 'react';
import type { useRender as base } from './use-render.js';
import { merge } from './merge.js';

type Parameters = base.Parameters<Record<string, unknown>, Element, undefined>;

/** Base UI's `useRender` imports a client module, which a Server Component would then ship. */
export function useRender({ defaultTagName = 'div', render, state = {}, props }: Parameters): ReactElement {
  const attributes = Object.entries(state)
    .filter(([, value]) => value)
    .map(([key, value]) => [`data-${key.toLowerCase()}`, value === true ? '' : String(value)]);
  const all = { ...Object.fromEntries(attributes), ...props };

  if (typeof render === 'function') return render(all, state);
  if (!render) return createElement(defaultTagName, defaultTagName === 'button' ? { type: 'button', ...all } : all);
  const element = render as ReactElement<object>;
  return cloneElement(element, merge(all, element.props));
}
