'use client';
import type { Input as Base } from '@base-ui/react/input';
import { cloneElement, isValidElement, useState, type RefCallback } from 'react';
import { useFormReset } from './reset.js';

/**
 * Resets an input ahead of the browser, which does not reach one in a popup, and does not tell React:
 * it would report no change if the old text were typed again. A controlled one is made to stay as it is.
 */
function prepare(input: HTMLInputElement | HTMLSelectElement, props: Base.Props): void {
  const checkable = /checkbox|radio/.test(input.type);
  const [live, initial] =
    'options' in input
      ? ['selected', 'defaultSelected']
      : checkable
        ? ['checked', 'defaultChecked']
        : ['value', 'defaultValue'];
  // The value may also be on the element given as `render`.
  const given = { ...props, ...(isValidElement<object>(props.render) && props.render.props) };
  const [to, from] = given[checkable ? 'checked' : 'value'] !== undefined ? [initial, live] : [live, initial];
  for (const one of 'options' in input ? input.options : [input]) {
    if (from in one) Reflect.set(one, to, input.type === 'file' ? '' : Reflect.get(one, from));
  }
}

/**
 * After a reset, an uncontrolled input's Field would stay dirty and filled. So for one render Base UI
 * is told the value, while the element stays uncontrolled. Returns a ref for the input, and props that
 * go over the user's: those for that render, or an empty text in place of `null`.
 */
export function useNativeReset(props: object): [RefCallback<HTMLInputElement>, Base.Props | undefined] {
  const { value: controlled, defaultValue } = props as Base.Props;
  const [value, setValue] = useState<string>();
  const ref = useFormReset(
    function* (input: HTMLInputElement) {
      setValue(input.value);
      yield;
      setValue(undefined);
    },
    (input) => prepare(input, props),
  );
  if (controlled === null) return [ref, { value: '' }];
  if (value === undefined || controlled !== undefined) return [ref, undefined];

  const { render = <input /> } = props as Base.Props;
  const uncontrolled = { value: undefined, defaultValue };
  if (typeof render === 'function') {
    return [ref, { value, render: (given, state) => render({ ...given, ...uncontrolled }, state) }];
  }
  if (!isValidElement<object>(render)) return [ref, undefined];
  return [ref, { value, render: cloneElement(render, { ...uncontrolled, ...render.props }) }];
}
