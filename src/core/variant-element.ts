import { forwardRef, type ForwardRefExoticComponent, type JSX, type RefAttributes } from 'react';
import { useElement } from './element.js';
import { named } from './part.js';
import { slot } from './slot.js';

/**
 * A plain part whose props choose its look. Each key of `variants` is a prop, with its default: it
 * becomes a data attribute, and the state that `className`, `style` and `render` functions get.
 */
export function variantElement<Props extends object, Node>(
  tag: keyof JSX.IntrinsicElements,
  name: string,
  className: string,
  variants: Partial<Props>,
  defaults?: object,
): ForwardRefExoticComponent<Props & RefAttributes<Node>> {
  const Part = forwardRef<Node, Record<string, unknown>>(function Part({ ...props }, ref) {
    const state: Record<string, unknown> = { ...variants };
    for (const key in state) {
      state[key] = props[key] ?? state[key];
      delete props[key];
    }
    return useElement(tag, slot(name, className, defaults, props, { ref }), state);
  });
  return named(name, Part) as never;
}
