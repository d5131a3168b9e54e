'use client';
import { useMemo, useRef, useState, type Ref } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { useListChanges } from '../../shared/control/list-changes.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import { clean, identity, join } from './tags.js';

export interface TagRules {
  /** The tags, to control them. `null` is none. */
  value?: readonly string[] | null;
  /** The tags at first, and after a reset. */
  defaultValue?: readonly string[] | null;
  /** Called with all the tags, when any are added or removed. */
  onValueChange?: (value: string[]) => void;
  /** Called with the text beside the tags as it changes, such as to fetch suggestions. */
  onInputValueChange?: (text: string) => void;
  /** The most tags that it takes. */
  max?: number;
  /** Returns why a new tag is refused, or nothing. It also gets the tags so far. */
  validate?: (tag: string, tags: readonly string[]) => string | null | undefined | false;
  /**
   * Whether tags that differ only in case are different tags.
   * @default false
   */
  caseSensitive?: boolean;
  /**
   * What ends a tag, typed or pasted. A pasted line break or tab always does.
   * @default [',', '，', '、', '،']
   */
  separators?: readonly string[];
}

interface Tags {
  tags: string[];
  text: string;
  /** Why the text was not added. */
  refusal: string;
  /** For the visible input. */
  ref: Ref<HTMLInputElement> | undefined;
  type(text: string, refusal?: string): void;
  /** Adds the pieces that pass. The others stay as text, before `rest`. */
  add(pieces: string[], rest?: string): void;
  keepOnly(tags: string[]): void;
}

const none: string[] = [];
const made = { isCanceled: false };

/** A pasted column may have a reason for each row. The rest show once these are mended. */
const mostReasons = 3;

/** Holds the tags, the text beside them, and why that was refused. */
export function useTags(rules: TagRules, separators: readonly string[]): Tags {
  const { max, validate, caseSensitive } = rules;
  const { tooManyTags = (text, count) => `Add at most ${text} ${count === 1 ? 'tag' : 'tags'}.` } = useTheme().messages;
  const { write, alreadyAdded, tellAdded, tellRemoved } = useListChanges();
  const [value, change, valueRef] = useResettable(rules.value, rules.defaultValue ?? none, (next) =>
    rules.onValueChange?.(next as string[]),
  );
  const tags = useMemo(() => clean(value), [value]);
  const [{ text, refusal }, setTyped] = useState({ text: '', refusal: '' });
  const textRef = useFormReset(() => setTyped({ text: '', refusal: '' }));
  const inputRef = useRef<HTMLInputElement>(null);

  function type(next: string, reason = ''): void {
    setTyped({ text: next, refusal: reason });
    if (next !== text) rules.onInputValueChange?.(next);
  }

  function add(pieces: string[], rest = ''): void {
    const next = [...tags];
    const known = new Set(tags.map((tag) => identity(tag, caseSensitive)));
    const refused = new Map<string, string>();
    for (const tag of pieces.map((piece) => piece.trim()).filter(Boolean)) {
      const key = identity(tag, caseSensitive);
      const reason =
        (known.has(key) && alreadyAdded(tag)) ||
        (max != null && next.length >= max && tooManyTags(write(max), max)) ||
        validate?.(tag, next);
      if (reason) refused.set(tag, reason);
      else {
        next.push(tag);
        known.add(key);
      }
    }
    const reasons = [...new Set(refused.values())].slice(0, mostReasons);
    type(join([...refused.keys(), rest.trimStart()], separators), reasons.join(' '));
    tellAdded(next.slice(tags.length), reasons, inputRef.current);
    if (next.length > tags.length) change(next, made);
  }

  function keepOnly(next: string[]): void {
    const kept = new Set(next);
    type(text);
    for (const tag of tags) if (!kept.has(tag)) tellRemoved(tag, inputRef.current);
    change(next, made);
  }

  const ref = mergeRefs<HTMLInputElement>(inputRef, mergeRefs<HTMLInputElement>(valueRef, textRef));
  return { tags, text, refusal, ref, type, add, keepOnly };
}
