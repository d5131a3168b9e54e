'use client';
import { useMemo, useRef, useState, type Ref, type RefObject } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { useListChanges } from '../../shared/control/list-changes.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import { accepts } from './accept.js';
import { writeSize } from './size.js';

/** A file that was not added. */
export interface FileUploadRefusal {
  /** The file, or the folder. */
  file: File;
  /** The rule that it broke. */
  reason: 'accept' | 'maxSize' | 'maxFiles' | 'repeat' | 'folder';
  /** What the user is told, with the file's name. */
  message: string;
}

export interface FileRules {
  /** The files, to control them. It is a list even without `multiple`, and `null` is none. */
  value?: readonly File[] | null;
  /** The files at first, and after a reset. */
  defaultValue?: readonly File[] | null;
  /** Called with all the files, when any are added or removed. */
  onValueChange?: (value: File[]) => void;
  /** Called with the files of a choice, drop or paste that were not added. */
  onRefuse?: (refusals: FileUploadRefusal[]) => void;
  /** Extensions and types, as on a native input: `image/*,.pdf`. It holds for dropped and pasted files too. */
  accept?: string;
  /**
   * Whether a choice adds to the files. Otherwise it replaces the one file.
   * @default false
   */
  multiple?: boolean;
  /** The largest size of one file, in bytes. */
  maxSize?: number;
  /** The most files that it takes, given `multiple`. */
  maxFiles?: number;
}

export interface Files {
  files: File[];
  refusals: FileUploadRefusal[];
  input: RefObject<HTMLInputElement | null>;
  /** For the input. */
  ref: Ref<HTMLInputElement> | undefined;
  add(offered: File[], folders?: File[]): void;
  remove(file: File): void;
}

const none: File[] = [];
const made = { isCanceled: false };

/** Each choice makes new objects, even of the same file. */
const identity = ({ name, size, lastModified }: File): string => [name, size, lastModified].join('/');

export function isSameList(a: File[], b: File[]): boolean {
  return a.length === b.length && a.every((file, index) => file === b[index]);
}

/** Holds the files, and why those of the last choice were refused. */
export function useFiles(rules: FileRules): Files {
  const { accept, multiple, maxSize, maxFiles } = rules;
  const {
    fileIsFolder = (name) => `${name} is a folder.`,
    fileWrongType = (name) => `${name} is not an accepted type of file.`,
    fileTooLarge = (name, max) => `${name} is larger than ${max}.`,
    tooManyFiles = (name, text, count) => `${name} is over the limit of ${text} ${count === 1 ? 'file' : 'files'}.`,
  } = useTheme().messages;
  const { locale, write, alreadyAdded, tellAdded, tellRemoved } = useListChanges();
  const [value, change, valueRef] = useResettable(rules.value, rules.defaultValue ?? none, (next) =>
    rules.onValueChange?.(next as File[]),
  );
  const files = useMemo(() => [...new Set(value || none)].filter(Boolean), [value]);
  const [refusals, setRefusals] = useState<FileUploadRefusal[]>([]);
  const refusalsRef = useFormReset(() => setRefusals([]));
  const input = useRef<HTMLInputElement>(null);

  function add(offered: File[], folders = none): void {
    if (offered.length === 0) return;
    const kept = multiple ? files : none;
    const limit = multiple ? (maxFiles ?? Infinity) : 1;
    const known = new Set(kept.map(identity));
    const added: File[] = [];
    const refused: FileUploadRefusal[] = [];
    for (const file of offered) {
      const { name, size } = file;
      const refuse = (reason: FileUploadRefusal['reason'], message: string): void =>
        void refused.push({ file, reason, message });
      if (folders.includes(file)) refuse('folder', fileIsFolder(name));
      else if (!accepts(accept, file)) refuse('accept', fileWrongType(name));
      else if (maxSize != null && size > maxSize) refuse('maxSize', fileTooLarge(name, writeSize(maxSize, locale)));
      else if (known.has(identity(file))) refuse('repeat', alreadyAdded(name));
      else if (kept.length + added.length >= limit) refuse('maxFiles', tooManyFiles(name, write(limit), limit));
      else {
        added.push(file);
        known.add(identity(file));
      }
    }
    setRefusals(refused);
    const reasons = refused.map(({ message }) => message);
    const names = added.map(({ name }) => name);
    tellAdded(names, reasons, input.current);
    if (refused.length > 0) rules.onRefuse?.(refused);
    if (added.length > 0) change([...kept, ...added], made);
  }

  function remove(file: File): void {
    const rest = files.filter((one) => one !== file);
    setRefusals([]);
    tellRemoved(file.name, input.current);
    change(rest, made);
  }

  const ref = mergeRefs<HTMLInputElement>(input, mergeRefs<HTMLInputElement>(valueRef, refusalsRef));
  return { files, refusals, input, ref, add, remove };
}
