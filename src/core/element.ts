import {
  forwardRef,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type CSSProperties,
  type ForwardRefExoticComponent,
  type JSX,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from 'react';
import { resolve } from './merge.js';
import { named } from './part.js';
import { slot, type SlotOf } from './slot.js';
import { useRender } from './use-render.js';

type Tag = keyof JSX.IntrinsicElements;

/** What every Base UI part takes, for the parts that Base UI does not have. */
export interface RenderProps<State = object> {
  /** A class, or a function of the state that returns one. */
  className?: string | ((state: State) => string | undefined);
  /** A style, or a function of the state that returns one. */
  style?: CSSProperties | ((state: State) => CSSProperties | undefined);
  /** An element to render in place of the default one, or a function of the props and state that returns one. */
  render?: useRender.RenderProp<State>;
}

export type ElementProps<Name extends Tag, State = object> = Omit<ComponentPropsWithoutRef<Name>, keyof RenderProps> &
  RenderProps<State>;

/** The props that a slot rendered by `<Element>` takes from the user. */
export type ElementSlot<Name extends Tag, State = object> = Omit<SlotOf<Name>, keyof RenderProps> & RenderProps<State>;

const stateless = {};

/**
 * Renders a plain element as Base UI renders its parts. Each entry of `state` becomes a data
 * attribute. It needs no client JavaScript, so it works in a Server Component.
 */
export function useElement(tag: Tag, props: object, state: object = stateless): ReactElement {
  const { render, className, style, ref, ...rest } = props as RenderProps & { ref?: Ref<Element> };
  return useRender({
    defaultTagName: tag,
    render,
    ref,
    state: state as Record<string, unknown>,
    props: { ...rest, className: resolve(className, state), style: resolve(style, state) },
  });
}

/** `useElement` as a component, for a hidden part: `<Element tag="span" props={inner('label')} />`. */
export function Element({ tag, props, state }: { tag: Tag; props: object; state?: object }): ReactElement {
  return useElement(tag, props, state);
}

/** A part that is only an element with a slot and a class. */
export function element<Name extends Tag>(
  tag: Name,
  name: string,
  className?: string,
  defaults?: object,
): ForwardRefExoticComponent<ElementProps<Name> & RefAttributes<ComponentRef<Name>>> {
  const Part = forwardRef(function Part(props, ref) {
    return useElement(tag, slot(name, className, defaults, props, { ref }));
  });
  return named(name, Part) as never;
}
