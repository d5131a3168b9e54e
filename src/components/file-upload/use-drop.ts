'use client';
import { useEffect, useState, type DragEvent } from 'react';
import { activeElement } from '../../core/active-element.js';
import type { Files } from './use-files.js';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

/** Takes files that are dropped on the root, or pasted while the input has focus. Returns the root's props too. */
export function useDrop({ input, add }: Files, readOnly?: boolean): [dragging: boolean, props: object] {
  const [dragging, setDragging] = useState(false);
  // A `<fieldset>` may be what disables it.
  const isOpen = (): boolean => !readOnly && !input.current!.matches(':disabled');

  // Browsers differ on which element gets a paste when the focused one is no text field.
  useEffect(() => {
    const page = input.current!.ownerDocument;
    function paste(event: ClipboardEvent): void {
      const pasted = [...(event.clipboardData?.files ?? [])];
      if (pasted.length === 0 || activeElement(page) !== input.current || !isOpen()) return;
      event.preventDefault();
      add(pasted);
    }
    page.addEventListener('paste', paste);
    return () => page.removeEventListener('paste', paste);
  });

  // Even a disabled one prevents these, or the browser would leave the page to show the file.
  function over(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = isOpen() ? 'copy' : 'none';
    setDragging(isOpen());
  }

  function onDrop(event: DragEvent): void {
    setDragging(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    if (!isOpen()) return;
    const dropped = [...event.dataTransfer.files];
    const items = [...(event.dataTransfer.items ?? [])].filter(({ kind }) => kind === 'file');
    const folders = dropped.filter((_file, index) => items[index]?.webkitGetAsEntry?.()?.isDirectory);
    add(dropped, folders);
  }

  function onDragLeave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!currentTarget.contains(relatedTarget as Node | null)) setDragging(false);
  }

  return [dragging, { onDragEnter: over, onDragOver: over, onDragLeave, onDrop }];
}
