import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { buttonLook, type ButtonLookProps } from '../../shared/control/button-look.js';

export interface ButtonLinkProps extends ElementProps<'a'>, ButtonLookProps {}

/** A real link that looks like a button. Pass a router's link as `render`. */
export const ButtonLink = forwardRef<HTMLAnchorElement, ButtonLinkProps>(function ButtonLink(
  { variant, size, ...props },
  ref,
) {
  return useElement('a', slot('button-link', undefined, buttonLook(variant, size), props, { ref }));
});
