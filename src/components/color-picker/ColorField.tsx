'use client';
import { Popover } from '@base-ui/react/popover';
import {
  useMemo,
  useRef,
  useState,
  type ChangeEvent,
  type ComponentPropsWithRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { flushSync } from 'react-dom';
import { Element, useElement } from '../../core/element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { cx, merge } from '../../core/merge.js';
import { innerSlots, slot, userSlot } from '../../core/slot.js';
import { isComposing } from '../../shared/control/composing.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { controlButtonLook, controlLook, innerInputLook } from '../../shared/control/input-look.js';
import { useFocusEdges } from '../../shared/control/use-focus-edges.js';
import { anchoredContent } from '../../shared/popup/anchored.js';
import { earlyFocus } from '../../shared/popup/early-focus.js';
import { popoverKit } from '../popover/family.js';
import type { PopoverContentProps } from '../popover/index.js';
import { Stack } from '../stack/index.js';
import type { ColorMessages, ColorPickerProps, ColorPickerState } from './props.js';
import type { ColorModel } from './use-color.js';
import styles from './color-picker.module.css';

export type InputProps = ComponentPropsWithRef<'input'>;

interface Props {
  model: ColorModel;
  /** What `Field.Control` would give its input. */
  input: InputProps;
  fieldInvalid: boolean;
  messages: ColorMessages;
  props: ColorPickerProps;
  rootRef: Ref<HTMLDivElement>;
  resetRef: Ref<HTMLInputElement>;
  children: ReactNode;
}

const Content = anchoredContent<PopoverContentProps>(popoverKit('color-picker'));
const focusing = { ref: delegateFocus('[data-slot="color-picker-input"]', 'button') };

/** It can take focus, to pass it on, and the browser's own validation bubble points at it. */
const unseen = { position: 'absolute', inlineSize: 1, opacity: 0, pointerEvents: 'none' } as const;

/** The box of a colour picker, with its popup and its place in a `Field` and a form. */
export function ColorField({
  model,
  input,
  fieldInvalid,
  messages,
  props,
  rootRef: userRef,
  resetRef,
  children,
}: Props): ReactElement {
  const {
    size,
    withInput = true,
    placeholder,
    open,
    defaultOpen,
    onOpenChange,
    classNames,
    slotProps,
    ...others
  } = props;
  const { onFocus, onBlur, autoFocus, 'aria-invalid': ariaInvalid, 'aria-label': label, ...afterLabel } = others;
  const { 'aria-labelledby': ownLabelledBy, 'aria-describedby': ownDescribedBy, ...rest } = afterLabel;
  const { id, name, form, required, readOnly = false, disabled = false } = input;
  const inner = innerSlots('color-picker', { classNames, slotProps });
  const rootRef = useRef<HTMLElement>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  const popupRef = useRef<HTMLDivElement>(null);
  const returning = useMemo(() => earlyFocus(() => rootRef.current?.querySelector('button')), []);
  const [focused, setFocused] = useState(false);

  // This runs before `Field.Control`'s effects, which must find the error set.
  const error = model.unreadable ? (messages.colorUnreadable ?? 'This is not a color.') : '';
  useClientLayoutEffect(() => inputRef.current?.setCustomValidity(error), [error, model.text, withInput]);

  const tell = (handler: 'onFocus' | 'onBlur' | 'onKeyDown', event?: object): void =>
    input[handler]?.({ ...event, currentTarget: inputRef.current } as never);
  const edges = useFocusEdges(rootRef, popupRef, {
    onFocus(event) {
      setFocused(true);
      tell('onFocus');
      onFocus?.(event);
    },
    onBlur(event) {
      setFocused(false);
      tell('onBlur');
      // An Enter that submits nothing makes Field validate, whatever its mode.
      if (error) tell('onKeyDown', { key: 'Enter', defaultPrevented: true });
      onBlur?.(event);
    },
  });

  const invalid = !disabled && (fieldInvalid || (model.unreadable && !focused) || String(ariaInvalid) === 'true');
  const labelledBy = ownLabelledBy ?? (label ? undefined : input['aria-labelledby']);
  const named = { 'aria-label': label, 'aria-labelledby': labelledBy };
  const described = {
    'aria-describedby': cx(input['aria-describedby'], ownDescribedBy) || undefined,
    'aria-invalid': invalid || undefined,
  };
  const chooseColor = messages.chooseColor ?? 'Choose color';

  const typed = {
    ...{ placeholder, readOnly, disabled },
    value: model.text,
    autoComplete: 'off',
    autoCapitalize: 'none',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement>) => model.type(event.currentTarget.value),
    onBlur: model.settle,
    onKeyDown(event: KeyboardEvent) {
      // Form reads the input, which must hold the value by then.
      if (event.key === 'Enter' && !isComposing(event)) flushSync(model.settle);
    },
    // In right-to-left text the # would trail.
    style: { unicodeBidi: 'plaintext' as const },
  };
  const validated = merge({ id, form, required, ref: inputRef }, { ref: input.ref });
  const trigger = {
    disabled: disabled || readOnly,
    style: { color: model.paint },
    ...(withInput
      ? { 'aria-label': chooseColor, 'aria-describedby': labelledBy }
      : { ...named, ...described, 'aria-label': label ?? chooseColor, autoFocus, title: model.value || undefined }),
  };
  const popup = {
    ref: popupRef,
    anchor: rootRef,
    align: 'start' as const,
    // A phone has no room beside the field.
    collisionAvoidance: { fallbackAxisSide: 'none' as const },
    hidden: rest.hidden,
    ...named,
    'aria-label': label ?? chooseColor,
  };

  const content = (
    <Popover.Root {...{ open, defaultOpen }} onOpenChange={(next) => onOpenChange?.(next)}>
      <Popover.Trigger {...inner('trigger', cx(styles.paint, styles.trigger), controlButtonLook, trigger)} />
      {withInput ? (
        <Element
          tag="input"
          props={inner('input', undefined, innerInputLook, typed, named, described, validated, {
            autoFocus,
            onKeyDown: input.onKeyDown,
          })}
        />
      ) : (
        <input
          {...validated}
          {...{ readOnly, disabled }}
          value={model.unreadable ? model.text : model.value}
          style={unseen}
          aria-hidden
          tabIndex={-1}
          autoComplete="off"
          onChange={() => {}}
          onFocus={() => rootRef.current?.focus()}
        />
      )}
      <input type="hidden" {...{ name, form, disabled }} value={model.value} ref={resetRef} />
      <Content {...merge(popup, { ref: returning }, userSlot({ classNames, slotProps }, 'popup'))}>
        <Stack className={styles.panel}>
          {children}
          {!withInput && (
            <Element
              tag="input"
              props={inner('input', undefined, controlLook('sm'), typed, named, {
                'aria-label': label ?? chooseColor,
                'aria-invalid': model.unreadable || undefined,
              })}
            />
          )}
        </Stack>
      </Content>
    </Popover.Root>
  );

  const state: ColorPickerState = { disabled, readOnly, invalid, filled: model.value !== '' };
  const own = { ...edges, ref: rootRef, children: content };
  const className = withInput ? undefined : styles.alone;
  return useElement(
    'div',
    slot('color-picker-root', className, controlLook(size), focusing, own, rest, { ref: userRef }),
    state,
  );
}
