'use client';
import { Field } from '@base-ui/react/field';
import { useRef, useState, type ComponentPropsWithRef, type FocusEvent, type ReactElement } from 'react';
import { activeElement } from '../../core/active-element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { mergeRefs } from '../../core/merge.js';
import { isSameList, type Files } from './use-files.js';

/*
 * Base UI's Field has no control for files, and would give `validate` and `onFormSubmit` the input's made-up path. It
 * reads the `value` of whatever element it is given, so it gets the root, which stands in for the input.
 */

type ControlProps = ComponentPropsWithRef<'input'>;

export interface FieldParts {
  root: object;
  input: ControlProps;
  state: Field.Control.State;
}

interface FieldLinkProps extends Pick<Field.Control.Props, 'id' | 'name' | 'disabled'> {
  list: Files;
  children(parts: FieldParts): ReactElement;
}

function standIn(root: HTMLElement, input: Files['input'], getValue: () => unknown): void {
  const define = (key: string, get: () => unknown): unknown =>
    Object.defineProperty(root, key, { get, configurable: true });
  define('value', getValue);
  define('focus', () => (options?: FocusOptions) => input.current?.focus(options));
  define('setCustomValidity', () => (message: string) => input.current?.setCustomValidity(message));
  for (const key of ['validity', 'validationMessage', 'willValidate'] as const) define(key, () => input.current?.[key]);
}

/** Joins the files to the `Field` around them. */
export function FieldLink({ list: { files, input }, children, ...props }: FieldLinkProps): ReactElement {
  const [first] = useState(files);
  const told = useRef(files);
  const mounted = useRef(false);
  const control = useRef<ControlProps>({});
  // To Field only '' is empty, and it looks as it mounts.
  const [standInRef] = useState(() => (root: HTMLElement | null) => {
    if (root) standIn(root, input, () => (mounted.current || told.current.length > 0 ? told.current : ''));
  });

  useClientLayoutEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);

  useClientLayoutEffect(() => {
    if (isSameList(files, told.current)) return;
    // Field is dirty unless it gets the very list that it began with.
    told.current = isSameList(files, first) ? first : files;
    // A prevented change is not validated, and only makes the field filled and dirty, or not.
    const tell = (value: unknown, defaultPrevented: boolean): void =>
      control.current.onChange?.({ currentTarget: { value }, nativeEvent: { defaultPrevented } } as never);
    tell(told.current, false);
    if (files.length === 0) tell('', true);
  }, [files]);

  function render(given: ControlProps, state: Field.Control.State): ReactElement {
    control.current = given;
    const { ref, onFocus, onBlur, onChange: _onChange, onKeyDown: _onKeyDown, ...rest } = given;
    function leave(event: FocusEvent<HTMLInputElement>): void {
      // The picker takes the window's focus, and leaves the page's where it is.
      const { currentTarget: root, relatedTarget } = event;
      if (!root.contains(relatedTarget ?? activeElement(root.ownerDocument))) onBlur?.(event);
    }
    const root = { ref: mergeRefs<HTMLInputElement>(standInRef, ref), onFocus, onBlur: leave };
    return children({ root, input: rest, state });
  }

  return <Field.Control {...props} render={render} />;
}
