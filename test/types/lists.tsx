// `test/node/types.test.ts` compiles this file; nothing runs it.
import { Combobox, Select, CheckboxGroup, type ComboboxProps, type SelectProps } from 'lacquer-ui';
import { useState, type ComponentProps } from 'react';
import { expectTypeOf } from 'vitest';

interface Town {
  value: string;
  label: string;
}
interface Ticket {
  id: number;
}
const towns: Town[] = [{ value: 'ams', label: 'Amsterdam' }];
const grouped = [{ label: 'North', items: towns }];
const tickets = [{ value: { id: 1 }, label: 'Single' }];
const people = [{ id: 1, label: 'Guest' }];

export function Accepted() {
  const [code, setCode] = useState<'ams' | 'oslo' | null>(null);
  const [codes, setCodes] = useState<string[]>([]);
  const [town, setTown] = useState<Town | null>(null);
  const [ticket, setTicket] = useState<Ticket | null>(null);
  const [person, setPerson] = useState<(typeof people)[number] | null>(null);
  const [whole, setWhole] = useState<(typeof tickets)[number] | null>(null);
  return (
    <>
      <Combobox items={towns} value={code} onValueChange={setCode} />
      <Combobox items={grouped} multiple value={codes} onValueChange={setCodes} />
      <Combobox items={towns} value={town} onValueChange={setTown} itemToStringLabel={(one) => one.label} />
      <Combobox items={towns} defaultValue={towns[0]} onValueChange={(one) => setTown(one)} />
      <Combobox items={towns} multiple defaultValue={[towns[0]]} onValueChange={(all) => setTown(all[0])} />
      <Combobox items={people} value={person} onValueChange={setPerson} />
      <Combobox items={tickets} value={whole} onValueChange={setWhole} />
      <Combobox items={tickets} value={ticket} onValueChange={setTicket} isItemEqualToValue={(a, b) => a.id === b.id} />
      <Combobox value={town} onValueChange={setTown} />
      <Combobox<string, true> items={towns} multiple onValueChange={setCodes} />
      <Combobox items={towns} onValueChange={(one: string | null) => one} />
      <Combobox
        items={towns}
        defaultValue={String(code)}
        onValueChange={(one) => expectTypeOf(one).toEqualTypeOf<string | null>()}
      />
      <Select items={towns} value={code} onValueChange={setCode} />
      <Select items={grouped} multiple value={codes} onValueChange={setCodes} />
      <Select items={tickets} value={ticket} onValueChange={setTicket} />
      <Select items={people} value={person} onValueChange={setPerson} />
      <Select items={towns} value={town} onValueChange={setTown} isItemEqualToValue={(a, b) => a.value === b.value} />
      <Select
        items={{ 1: 'Low' }}
        defaultValue={1}
        onValueChange={(one) => expectTypeOf(one).toEqualTypeOf<number | null>()}
      />
      <Select items={null} />
      <CheckboxGroup value={null} />
    </>
  );
}

export const Passing = (props: {
  combobox: ComponentProps<typeof Combobox>;
  select: ComponentProps<typeof Select>;
}) => (
  <>
    <Combobox {...props.combobox} />
    <Select {...props.select} />
  </>
);

export function Refused() {
  const [town, setTown] = useState<Town | null>(null);
  const [all, setAll] = useState<Town[]>([]);
  return (
    <>
      {/* @ts-expect-error The handler is given a string. */}
      <Combobox items={towns} value={town} onValueChange={setTown} />
      {/* @ts-expect-error The handler is given strings. */}
      <Combobox items={grouped} multiple value={all} onValueChange={setAll} />
      {/* @ts-expect-error The handler is given a string. */}
      <Combobox items={towns} value={town} onValueChange={(one) => one?.label} />
      {/* @ts-expect-error The handler is given a string. */}
      <Select items={towns} value={town} onValueChange={setTown} />
    </>
  );
}

export function Wrappers<Value, Multiple extends boolean | undefined>(props: {
  combobox: ComboboxProps<Value, Multiple>;
  select: SelectProps<Value, Multiple>;
  items: Value[];
  value: Value | null;
  onChange(value: Value | null): void;
}) {
  return (
    <>
      <Combobox {...props.combobox} />
      <Select {...props.select} />
      <Combobox items={props.items} value={props.value} onValueChange={props.onChange} />
    </>
  );
}

export function CodeWrappers<Code extends string>(props: {
  items: { value: Code; label: string }[];
  value: Code | null;
  onChange(value: Code | null): void;
}) {
  return (
    <>
      <Combobox items={props.items} value={props.value} onValueChange={props.onChange} />
      <Select items={props.items} value={props.value} onValueChange={props.onChange} />
      <Select items={props.items} value={props.value} onValueChange={(code) => props.onChange(code)} />
    </>
  );
}
