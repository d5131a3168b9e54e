import type { ComponentPropsWithRef, ElementType } from 'react';
import { hasLongWord, longWord } from './long-word.js';
import { merge, mergeInto, type Merged } from './merge.js';
import { onlyText } from './only-text.js';

/** The class that `styles/base.css` resets and guards. */
export const marker = 'lq';

/** The props of an element that we style: its `data-slot` and classes, then each layer merged on top. */
export function slot<Layers extends (object | undefined)[]>(
  name: string,
  className: string | undefined,
  ...layers: Layers
): Merged<Layers> {
  const own = { 'data-slot': name, className: className ? `${marker} ${className}` : marker };
  const merged = mergeInto(own, layers);
  // Text in several pieces would go stale on a translated page; see text.ts.
  if (Array.isArray(merged.children)) merged.children = onlyText(merged.children) || merged.children;
  return (hasLongWord(merged.children) ? mergeInto(merged, [longWord]) : merged) as never;
}

/** The props that a slot rendered by `Part` takes from the user. */
export type SlotOf<Part extends ElementType> = Partial<Omit<ComponentPropsWithRef<Part>, 'children'>> & {
  [attribute: `data-${string}`]: string | number | boolean | undefined;
};

/** `Slots` maps the name of each hidden part to its props. */
export interface SlotStyling<Slots> {
  /** Classes for the inner parts, by slot. Each is a string or a function of that part's state. */
  classNames?: {
    [Name in keyof Slots]?: Slots[Name] extends { className?: infer ClassName } ? ClassName : string;
  };
  /** Props for the inner parts, by slot. Classes, styles, refs and handlers merge with ours. */
  slotProps?: { [Name in keyof Slots]?: Slots[Name] };
}

export interface AnySlotStyling {
  classNames?: object;
  slotProps?: object;
}

/** What the user gave one slot, through `classNames` and `slotProps`. */
export function userSlot({ classNames, slotProps }: AnySlotStyling, name: string): object {
  const pick = (slots?: object): unknown => (slots as Record<string, unknown> | undefined)?.[name];
  return merge({ className: pick(classNames) }, pick(slotProps) as object | undefined);
}

/**
 * Makes the props of a component's hidden parts. `inner('valueText', styles.value, ours)` has
 * `data-slot="<family>-value-text"`, and the user's `classNames` and `slotProps` on top of `ours`.
 */
export function innerSlots<Styling extends AnySlotStyling>(family: string, styling: Styling) {
  return <Layers extends (object | undefined)[]>(
    name: keyof NonNullable<Styling['classNames']> & string,
    className?: string,
    ...ours: Layers
  ): Merged<Layers> => {
    const kebab = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return slot(`${family}-${kebab}`, className, ...ours, userSlot(styling, name)) as never;
  };
}
