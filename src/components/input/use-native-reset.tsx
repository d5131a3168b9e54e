'use client';
import type { Input as Base } from '@base-ui/react/input';
import { cloneElement, isValidElement, useState, type RefCallback } from 'react';
import { useFormReset } from '../../shared/reset.js';

/**
 * The browser resets an uncontrolled input itself, but its Field would stay dirty and filled. So for
 * one render Base UI is told the value, while the element stays uncontrolled. Returns a ref for the
 * input, and the props for that render.
 */
export function useNativeReset(props: object): [RefCallback<HTMLInputElement>, Base.Props | undefined] {
  const [value, setValue] = useState<string>();
  const ref = useFormReset(function* (input: HTMLInputElement) {
    const text = input.value;
    // React remembers the text from before the reset, and would report no change if it were typed again.
    if (input.localName !== 'select') input.value = text;
    setValue(text);
    yield;
    setValue(undefined);
  });
  const { value: controlled, defaultValue } = props as Base.Props;
  if (value === undefined || controlled !== undefined) return [ref, undefined];

  const { render = <input /> } = props as Base.Props;
  const uncontrolled = { value: undefined, defaultValue };
  if (typeof render === 'function') {
    return [ref, { value, render: (given, state) => render({ ...given, ...uncontrolled }, state) }];
  }
  if (!isValidElement<object>(render)) return [ref, undefined];
  return [ref, { value, render: cloneElement(render, { ...uncontrolled, ...render.props }) }];
}
