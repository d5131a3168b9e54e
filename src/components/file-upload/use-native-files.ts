'use client';
import { useEffect, useRef, type RefCallback } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { useFormReset } from '../../shared/control/reset.js';
import { isSameList, type Files } from './use-files.js';

function fill(input: HTMLInputElement, files: File[]): void {
  // jsdom has no DataTransfer.
  if (typeof DataTransfer === 'undefined') return;
  if (isSameList([...input.files!], files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  Reflect.set(input, 'files', transfer.files);
}

/** The browser empties the input after our last chance to act. Until it is filled again, its files are added by hand. */
function outlastReset(input: HTMLInputElement, getFiles: () => File[]): void {
  const { form } = input;
  function append({ formData }: FormDataEvent): void {
    const { name } = input;
    if (!name || input.matches(':disabled') || input.files?.length || getFiles().length === 0) return;
    // An empty input submits one file with no name.
    const others = formData.getAll(name).filter((one) => typeof one === 'string' || one.name);
    formData.delete(name);
    for (const one of new Set([...others, ...getFiles()])) formData.append(name, one);
  }
  form?.addEventListener('formdata', append);
  setTimeout(() => {
    form?.removeEventListener('formdata', append);
    fill(input, getFiles());
  });
}

/** Keeps the native input's files the same as the list's, so that a form submits those. Returns props for the input. */
export function useNativeFiles(list: Files): { ref: RefCallback<HTMLInputElement>; onChange(): void } {
  const latest = useRef(list);
  const shown = useRef<File[]>([]);
  const ref = useFormReset<HTMLInputElement>((input) => outlastReset(input, () => latest.current.files));

  /** The picker replaces the input's files, and a cancelled one may empty it. */
  function takeChosen(): void {
    const { input, files, add } = latest.current;
    const chosen = [...(input.current!.files ?? [])].filter((file) => !shown.current.includes(file));
    fill(input.current!, files);
    shown.current = files;
    add(chosen);
  }

  useClientLayoutEffect(() => {
    latest.current = list;
  });
  // Files may be chosen before the page hydrates.
  useClientLayoutEffect(takeChosen, []);
  useClientLayoutEffect(() => {
    fill(list.input.current!, list.files);
    shown.current = list.files;
  }, [list.input, list.files]);

  // Choosing the same path again is no change to the browser, though the file may have been edited. React has no such prop.
  useEffect(() => {
    const input = latest.current.input.current!;
    input.addEventListener('cancel', takeChosen);
    return () => input.removeEventListener('cancel', takeChosen);
  }, []);

  return { ref, onChange: takeChosen };
}
