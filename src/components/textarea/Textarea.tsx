'use client';
import { Input as Base } from '@base-ui/react/input';
import { forwardRef } from 'react';
import type { ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { useNativeReset } from '../../shared/control/use-native-reset.js';
import { useAutoResize } from './use-auto-resize.js';
import styles from './textarea.module.css';

export interface TextareaProps
  extends Omit<ElementProps<'textarea', Base.State>, 'children'>, Pick<Base.Props, 'onValueChange'>, ControlLookProps {
  /**
   * Whether it grows and shrinks with its text. If not, it has a handle to drag.
   * @default true
   */
  autoResize?: boolean;
  /**
   * The height in lines, or the least height while it grows.
   * @default 3
   */
  rows?: number;
  /** The number of lines at which it stops growing and scrolls. */
  maxRows?: number;
}

/** A text field of several lines that grows with its text. */
export const Textarea = forwardRef<HTMLTextAreaElement, TextareaProps>(function Textarea(
  { size, autoResize = true, rows = 3, maxRows, render = <textarea />, ...rest },
  ref,
) {
  const props = { ...rest, rows, render };
  const [resetRef, resetting] = useNativeReset(props);
  const sizing = {
    ref: useAutoResize(autoResize),
    'data-auto-resize': autoResize ? '' : undefined,
    style: { '--_rows': rows, '--_max-rows': maxRows },
  };
  const merged: object = slot(
    'textarea-root',
    styles.root,
    controlLook(size),
    sizing,
    { ref: resetRef },
    props,
    resetting,
    { ref },
  );
  return <Base {...merged} />;
});
