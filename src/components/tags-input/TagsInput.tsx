'use client';
import type { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useId, useMemo, useRef, type ClipboardEvent, type FocusEvent, type KeyboardEvent } from 'react';
import { activeElement } from '../../core/active-element.js';
import { Element, type ElementSlot } from '../../core/element.js';
import { tryFlushSync } from '../../core/flush.js';
import { merge } from '../../core/merge.js';
import { innerSlots, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { isComposing } from '../../shared/control/composing.js';
import { FamilyContext, keepQuiet, type ListFamily } from '../combobox/family.js';
import {
  Combobox,
  ComboboxContent,
  ComboboxInput,
  type ComboboxChip,
  type ComboboxContentProps,
  type ComboboxInputProps,
  type ComboboxProps,
} from '../combobox/index.js';
import { clean, commas, identity, split } from './tags.js';
import { useTags, type TagRules } from './use-tags.js';
import field from '../../shared/control/field.module.css';

interface TagsInputSlots {
  /** The `<input>`. */
  input: SlotOf<typeof Base.Input>;
  /** Holds the tags and the input. Its name defaults to the theme's `selected` message. */
  chips: SlotOf<typeof Base.Chips>;
  /** Each tag: a `ComboboxChip`. */
  chip: SlotOf<typeof ComboboxChip>;
  /** Says, under the box, why text was not added. */
  refusal: ElementSlot<'div'>;
  /** The suggestions. It takes the props of `ComboboxContent`. */
  popup: SlotOf<typeof ComboboxContent>;
}

export interface TagsInputProps
  extends
    Omit<ComboboxInputProps, keyof TagRules | 'withClear' | 'withTrigger' | 'children' | 'classNames' | 'slotProps'>,
    Pick<ComboboxProps<string, true>, 'filter' | 'limit'>,
    Pick<ComboboxContentProps, 'loading'>,
    TagRules,
    SlotStyling<TagsInputSlots> {
  /** Suggestions, which typing narrows. Those that are tags already are left out. */
  items?: readonly string[] | null;
}

const family: ListFamily = { name: 'tags-input', classes: {} };

/** Without suggestions it is a plain text field to a screen reader. `null` removes what Base UI sets. */
const plain: object = { role: null, 'aria-expanded': null, 'aria-haspopup': null, 'aria-autocomplete': null };

/**
 * A list of free text. Enter, a comma or leaving the field adds what is typed, and a pasted list is split.
 * `className`, `style` and `hidden` go to the box; `ref` and other props to the input.
 */
export const TagsInput = forwardRef<HTMLInputElement, TagsInputProps>(function TagsInput(allProps, ref) {
  const { value, defaultValue, onValueChange, onInputValueChange, max, validate, caseSensitive, ...others } = allProps;
  const { items, filter, limit, loading, separators = commas, classNames, slotProps, ...control } = others;
  const { id, name, form, required, disabled, readOnly, ...props } = control;
  const rules = { value, defaultValue, onValueChange, onInputValueChange, max, validate, caseSensitive };
  const { tags, text, refusal, ref: ownRef, type, add, keepOnly } = useTags(rules, separators);
  const actionsRef = useRef<Base.Root.Actions>(null);
  const refusalId = useId();
  const styling = { classNames, slotProps };
  const suggests = items !== undefined;

  const suggestions = useMemo(() => {
    const taken = new Set(tags.map((tag) => identity(tag, caseSensitive)));
    return clean(items).filter((item) => !taken.has(identity(item, caseSensitive)));
  }, [items, tags, caseSensitive]);

  function addAll(whole: string): void {
    add(split(whole, separators));
    actionsRef.current?.close();
  }

  const root: ComboboxProps<string, true> = {
    onOpenChange(open, details) {
      // The list would cover the reason why the text before a comma was refused.
      const ended = details.reason === 'input-change' && separators.includes((details.event as InputEvent).data!);
      if (open && (!suggests || ended)) details.cancel();
    },
    // Android's keyboards name no key, so a comma is found in the text.
    onInputValueChange(next, details) {
      if (details.reason === 'escape-key') return type('');
      // Base UI would drop the text whenever the list closes.
      if (details.reason !== 'input-change') return details.cancel();
      const pieces = split(next, separators);
      if (pieces.length <= split(text, separators).length) return type(next);
      add(pieces.slice(0, -1), pieces.at(-1));
      actionsRef.current?.close();
    },
    onValueChange(next, details) {
      keepQuiet(details);
      // Base UI's Escape would drop every tag.
      if (details.reason === 'escape-key') return text ? undefined : details.allowPropagation();
      if (next.length < tags.length) return keepOnly(next);
      add(next.slice(tags.length));
      actionsRef.current?.close();
    },
  };

  const typing = {
    ref: ownRef,
    enterKeyHint: 'enter' as const,
    'aria-describedby': refusal ? refusalId : undefined,
    onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
      const isChoosing = event.currentTarget.hasAttribute('aria-activedescendant');
      if (event.key !== 'Enter' || !text || readOnly || isChoosing || isComposing(event)) return;
      event.preventDefault();
      addAll(text);
    },
    onPaste(event: ClipboardEvent<HTMLInputElement>) {
      const pasted = event.clipboardData.getData('text/plain');
      if (readOnly || event.defaultPrevented || split(pasted, separators).length < 2) return;
      event.preventDefault();
      const { selectionStart, selectionEnd } = event.currentTarget;
      addAll(text.slice(0, selectionStart!) + pasted + text.slice(selectionEnd!));
    },
    // Ahead of Field's own handler, which then validates the new tag too.
    onBlurCapture({ currentTarget: input }: FocusEvent<HTMLInputElement>) {
      const leftWindow = activeElement(input.ownerDocument) === input;
      if (text && !readOnly && !leftWindow) tryFlushSync(() => addAll(text));
    },
  };

  const inner = innerSlots('tags-input', styling);
  return (
    <Combobox
      {...root}
      {...{ id, name, form, required, disabled, readOnly, filter, limit, actionsRef }}
      multiple
      items={suggestions}
      value={tags}
      inputValue={text}
    >
      <FamilyContext.Provider value={family}>
        <ComboboxInput {...merge(suggests ? undefined : plain, typing, props, styling, { ref })} />
        {refusal && !props.hidden && (
          <Element tag="div" props={inner('refusal', field.error, { id: refusalId, children: refusal })} />
        )}
        {suggests && <ComboboxContent empty={null} loading={loading} {...userSlot(styling, 'popup')} />}
      </FamilyContext.Provider>
    </Combobox>
  );
});
