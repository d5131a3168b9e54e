'use client';
import type { Combobox as Base } from '@base-ui/react/combobox';
import { useRef, type Ref } from 'react';
import { useFormReset, useResettable } from '../../shared/control/reset.js';

type Props = Base.Root.Props<unknown, boolean>;
type TextProps = Pick<Props, 'actionsRef' | 'inputValue' | 'onInputValueChange'>;

/** Lets a form's reset drop what is typed. Returns props for Base UI's root, and a ref for the visible input. */
export function useText(props: Props, defaultText: Props['defaultInputValue']): [TextProps, Ref<HTMLElement>] {
  const given = props.inputValue === null ? '' : (props.inputValue as string | undefined);
  const [inputValue, onInputValueChange, heldRef] = useResettable(
    given,
    String(defaultText ?? ''),
    props.onInputValueChange,
  );

  const ownActions = useRef<Base.Root.Actions>(null);
  const actionsRef = props.actionsRef ?? ownActions;
  // Base UI puts the chosen label back in the input once the popup has gone.
  const closeRef = useFormReset(() => {
    actionsRef.current?.close();
    actionsRef.current?.unmount();
  });

  // Base UI keeps the text in step with the value only while it holds the text.
  const isHeld = given !== undefined || defaultText != null || props.inline;
  return isHeld ? [{ inputValue, onInputValueChange }, heldRef] : [{ actionsRef }, closeRef];
}
