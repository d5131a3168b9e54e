import type { RefAttributes } from 'react';

/** What the types take for an option. */
export interface AnyOption<Value = unknown> {
  value: Value;
  label: unknown;
}

type HeldOption = AnyOption | readonly [AnyOption, ...AnyOption[]];

/** Props that show from the start what the app holds, so that its handler is given the same. */
export type ShowsWhatItHolds = RefAttributes<HTMLInputElement> &
  (
    | { value: HeldOption }
    | { defaultValue: HeldOption }
    | { itemToStringLabel: object }
    | { itemToStringValue: object }
    | { isItemEqualToValue: object }
  );

type Options<Stored> = readonly (AnyOption<Stored> | { items: readonly AnyOption<Stored>[] })[];

/** Infers the type of the options' values, and refuses no `items`. */
export interface InfersStored<Stored> extends RefAttributes<HTMLInputElement> {
  items?: Options<Stored> | object | null;
  filteredItems?: Options<Stored> | object | null;
}

/** What an app that holds options is given until it has held one: an option's value. */
export type ValueInstead<Value, Stored> = NoInfer<
  [Stored] extends [never] ? never : unknown extends Stored ? never : Value extends AnyOption ? Stored : never
>;

/** `Props` with the handler of `Wider`: a control that starts empty may report another type than its app holds. */
export type Reporting<Props extends { onValueChange?: unknown }, Wider extends { onValueChange?: unknown }> = Omit<
  Props,
  'onValueChange'
> &
  Pick<Wider, 'onValueChange'>;
