import type { HTMLProps } from '@base-ui/react/types';
import type { ReactElement } from 'react';
import type { ElementSlot } from '../../core/element.js';

/** A slot that may be a router's link. Base UI's type for a `render` function has no `href` to give the router. */
export type LinkSlot<Given = { href?: string }> = Omit<ElementSlot<'a'>, 'render'> & {
  render?: ReactElement | ((props: HTMLProps & Given, state: object) => ReactElement);
};
