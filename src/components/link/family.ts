import type { ComponentPropsWithRef, ReactElement } from 'react';
import type { ElementSlot } from '../../core/element.js';

/** A slot that may be a router's link. Base UI's type for a `render` function has no `href` to give the router. */
export type LinkSlot<Given = object> = Omit<ElementSlot<'a'>, 'render'> & {
  render?: ReactElement | ((props: ComponentPropsWithRef<'a'> & Given, state: object) => ReactElement);
};
