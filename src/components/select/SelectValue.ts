'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef, useContext, type ReactNode } from 'react';
import { useInline } from '../../core/inline.js';
import { slot } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { warn } from '../../core/warn.js';
import { listLabels } from '../../shared/list/chosen-text.js';
import { SelectContext, type SelectData } from './context.js';
import { chosenOf, isObject } from '../../shared/list/options.js';
import { attempt, textOf } from '../../shared/list/stored.js';
import { labelOf } from './use-options.js';
import styles from '../../shared/list/select.module.css';

function labelOfChosen(value: unknown, { options, optionOf, itemToStringLabel }: SelectData): ReactNode {
  if (itemToStringLabel && value != null) return itemToStringLabel(value);
  const option = optionOf(value);
  if (option) return labelOf(option);
  if (isObject(value) && value.label != null) return value.label as ReactNode;
  const key = isObject(value) ? value.value : value;
  const alike = options?.find((one) => one.value === key);
  if (alike) return labelOf(alike);
  // An empty list is one that has yet to load.
  if (options?.length === 0) return textOf(value);
  if (process.env.NODE_ENV !== 'production') {
    const name = isObject(value) ? 'an object' : `"${String(value)}"`;
    warn(
      `Select has no label for ${name}, so it shows the stored value. Put it in \`items\`, or give \`itemToStringLabel\`.`,
    );
  }
  return textOf(value) || attempt(() => JSON.stringify(value));
}

/** Takes `data-placeholder` off a part. It goes before the part's other props, which skip what is undefined. */
export const notPlaceholder = { 'data-placeholder': undefined };

export type SelectValueProps = Base.Value.Props;

/** The label of what is chosen. A function as its child gets the value and returns what to show. */
export const SelectValue = forwardRef<HTMLSpanElement, SelectValueProps>(function SelectValue(
  { children, placeholder, ...props },
  ref,
) {
  const data = useContext(SelectContext);

  function show(value: unknown): ReactNode {
    if (children != null) return typeof children === 'function' ? children(value) : children;
    const chosen = chosenOf(value, data.multiple, data.choseEmpty);
    if (chosen.length > 0) return listLabels(chosen.map((one) => labelOfChosen(one, data)));
    const none = data.optionOf(null)?.label;
    return data.multiple ? (placeholder ?? none) : (none ?? placeholder);
  }

  const merged = {
    ...(data.choseEmpty && notPlaceholder),
    ...slot('select-value', styles.value, props),
    children: (value: unknown) => soleText(show(value)),
  };
  return useInline(Base.Value, merged, ref);
});
