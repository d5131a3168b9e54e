'use client';
import type { NumberField as Base } from '@base-ui/react/number-field';
import { useRef, useState, type Ref } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { merge } from '../../core/merge.js';
import { asciiDigits } from '../../shared/text/digits.js';
import { useFormReset } from '../../shared/control/reset.js';
import { retellChange, retellPaste } from '../../shared/control/retell.js';
import { anyMark, rewriteNumber } from './read-number.js';

interface Typed {
  text: string;
  unreadable?: boolean;
  /** Where a paste leaves the caret. */
  caret?: number;
}

interface TypedText {
  /** For the visible input. */
  input: Base.Input.Props & { ref: Ref<HTMLInputElement> };
  /** For the root. */
  root: Pick<Base.Root.Props, 'inputRef' | 'onValueChange'>;
}

/**
 * Base UI drops every thousands mark wherever it stands, so that 12,5 is 125, and knows the digits of
 * few scripts. This gives it text that it reads rightly, while the input shows what was typed.
 */
export function useTypedText(value: number | null, locale: Intl.LocalesArgument, message: string): TypedText {
  const [typed, setTyped] = useState<Typed>();
  const visibleRef = useRef<HTMLInputElement>(null);
  const hiddenRef = useRef<HTMLInputElement>(null);
  /** Shown only if Base UI takes the text, which it says by reporting a value. */
  const offered = useRef<Typed>(undefined);
  /** Until the user enters a mark, those in the text are the locale's: Backspace makes 1,234 into 123. */
  const marked = useRef(false);

  function show(next?: Typed): void {
    setTyped(next);
    const hidden = hiddenRef.current;
    if (next?.unreadable) hidden?.setCustomValidity(message);
    else if (hidden?.validationMessage === message) hidden.setCustomValidity('');
  }
  function finish(): void {
    marked.current = false;
    show();
  }
  function rewrite(text: string, entered: string): string | null {
    marked.current ||= anyMark.test(entered) || /\p{Nd}\P{Nd}+\p{Nd}/u.test(entered);
    return marked.current ? rewriteNumber(text, locale) : asciiDigits(text);
  }

  const resetRef = useFormReset(finish);
  const lastValue = useRef(value);
  useClientLayoutEffect(() => {
    if (typed && value !== lastValue.current && !visibleRef.current?.matches(':focus')) finish();
    lastValue.current = value;
  });
  useClientLayoutEffect(() => {
    if (typed?.caret !== undefined) visibleRef.current?.setSelectionRange(typed.caret, typed.caret);
  }, [typed]);

  const input: TypedText['input'] = {
    ref: visibleRef,
    value: typed?.text,
    'aria-invalid': typed?.unreadable || undefined,
    onKeyDown(event) {
      if (/^\p{Nd}$/u.test(event.key) || anyMark.test(event.key)) event.preventBaseUIHandler();
    },
    onChange(event) {
      const text = event.currentTarget.value;
      const { data, inputType } = event.nativeEvent as InputEvent;
      const rewritten = rewrite(text, inputType?.startsWith('delete') ? '' : (data ?? text));
      show();
      offered.current = rewritten === text ? undefined : { text, unreadable: rewritten === null };
      if (offered.current) retellChange(event, rewritten ?? '');
    },
    onPaste(event) {
      const { value: old, selectionStart, selectionEnd } = event.currentTarget;
      const pasted = event.clipboardData.getData('text/plain').trim();
      const upToCaret = old.slice(0, selectionStart!) + pasted;
      const text = upToCaret + old.slice(selectionEnd!);
      offered.current = { text, caret: upToCaret.length };
      retellPaste(event, rewrite(text, pasted) ?? '', true);
    },
    onBlur: () => typed?.unreadable || finish(),
  };
  const root: TypedText['root'] = {
    inputRef: merge({ ref: hiddenRef }, { ref: resetRef }).ref,
    onValueChange(_value, { reason, event }) {
      if (!reason.startsWith('input-')) finish();
      else if (event.type !== 'focusout') show(offered.current);
    },
  };
  return { input, root };
}
