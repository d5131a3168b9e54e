'use client';
import { forwardRef, useRef } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { CopyButton, type CopyButtonProps } from '../copy-button/index.js';
import { readCode } from './lines.js';

/** Copies what its block shows, unless given a value. Apart, since a Server Component can pass no function. */
export const Copy = forwardRef<HTMLElement, Partial<CopyButtonProps>>(function Copy({ value, ...props }, ref) {
  const button = useRef<HTMLElement>(null);

  function shownText(): string {
    const code = button.current?.parentElement?.querySelector<HTMLElement>('[data-slot="code-block-code"]');
    return code ? readCode(code) : '';
  }

  return <CopyButton {...props} value={value ?? shownText} ref={mergeRefs(button, ref)} />;
});
