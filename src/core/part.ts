import { forwardRef, type ElementType } from 'react';
import { useInline } from './inline.js';
import { merge } from './merge.js';
import { slot } from './slot.js';

/** Names a generated component after its slot, for React's tools and warnings. */
export function named<Component extends object>(name: string, component: Component): Component {
  if (process.env.NODE_ENV !== 'production') {
    const displayName = name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());
    Object.assign(component, { displayName });
  }
  return component;
}

function wrap<Part extends ElementType>(Base: Part, name: string, toProps: (props: object) => object): Part {
  const Wrapped = forwardRef(function Wrapped(props, ref) {
    return useInline(Base, toProps(props), ref);
  });
  return named(name, Wrapped) as unknown as Part;
}

/** A Base UI part with our slot and class. It keeps the part's type, generics included. */
export function part<Part extends ElementType>(Base: Part, name: string, className?: string, defaults?: object): Part {
  return wrap(Base, name, (props) => slot(name, className, defaults, props));
}

/** The same for a trigger, which has our look only when the user gives it no `render`. */
export function triggerPart<Part extends ElementType>(
  Base: Part,
  name: string,
  className?: string,
  look?: object,
): Part {
  return wrap(Base, name, (props) => triggerSlot(name, className, props, look));
}

/** The props of a trigger: only its `data-slot` if the user gives `render`, else our look too. `own` applies either way. */
export function triggerSlot<Props extends object>(
  name: string,
  className: string | undefined,
  props: Props,
  look?: object,
  own?: object,
): Props {
  const bare = 'render' in props && props.render;
  return (bare ? merge({ 'data-slot': name }, own, props) : slot(name, className, look, own, props)) as Props;
}
