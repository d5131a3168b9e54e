'use client';
import { useState, type RefCallback } from 'react';

/** Makes a ref for the chips' scroller, which keeps the input at its end in view while that has focus. */
export function useFollowInput(): RefCallback<HTMLElement> {
  return useState(() => {
    let stop: (() => void) | undefined;
    return (chips: HTMLElement | null) => {
      stop?.();
      if (!chips) return;
      const follow = (): void => {
        if (chips.querySelector('input:focus')) chips.scrollTop = chips.scrollHeight;
      };
      const observer = new MutationObserver(follow);
      observer.observe(chips, { childList: true });
      chips.addEventListener('focusin', follow);
      stop = () => {
        observer.disconnect();
        chips.removeEventListener('focusin', follow);
      };
    };
  })[0];
}
