'use client';
import { useEffect, useRef, useState, type Ref } from 'react';
import { flushSync } from 'react-dom';
import { mergeRefs } from '../../core/merge.js';
import { useFormReset } from '../../shared/control/reset.js';

/** Whether a password is shown, a function that toggles it, and a ref for the input. */
export function useReveal(): [revealed: boolean, toggle: () => void, ref: Ref<HTMLInputElement> | undefined] {
  const [revealed, setRevealed] = useState(false);
  const inputRef = useRef<HTMLInputElement>(null);
  const resetRef = useFormReset<HTMLInputElement>(() => setRevealed(false));

  useEffect(() => {
    const input = inputRef.current;
    if (!revealed || !input) return undefined;
    const root = input.getRootNode();
    function hide({ target }: Event): void {
      if (target !== input!.form) return;
      // At once, or the browser would remember the text as that of a plain field.
      input!.type = 'password';
      setRevealed(false);
    }
    root.addEventListener('submit', hide, true);
    return () => root.removeEventListener('submit', hide, true);
  }, [revealed]);

  function toggle(): void {
    const input = inputRef.current!;
    const { selectionStart, selectionEnd, selectionDirection } = input;
    flushSync(() => setRevealed(!revealed));
    // Chrome rebuilds the field at its next layout, and puts the caret at the start.
    input.getBoundingClientRect();
    if (input.matches(':focus')) input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  }
  return [revealed, toggle, mergeRefs(inputRef, resetRef)];
}
