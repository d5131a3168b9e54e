import { Select, SelectContent, SelectTrigger, Toggle, ToggleGroup, type SelectProps } from 'lacquer-ui';
import type { ReactElement } from 'react';

interface ChoiceProps<Value, Items> {
  label: string;
  items: Items;
  value: Value;
  className?: string;
  onChange: (value: Value) => void;
}

/** One of many. */
export function Choice(props: ChoiceProps<string, SelectProps<string>['items']>): ReactElement {
  const { label, items, value, className, onChange } = props;
  return (
    <Select items={items} value={value} onValueChange={(next) => next !== null && onChange(next)}>
      <SelectTrigger size="sm" aria-label={label} className={className} />
      <SelectContent />
    </Select>
  );
}

/** One of a few, side by side. */
export function Segments<Value extends string>(props: ChoiceProps<Value, Record<Value, string>>): ReactElement {
  const { label, items, value, className, onChange } = props;
  return (
    <ToggleGroup
      aria-label={label}
      variant="outline"
      size="sm"
      className={className}
      value={[value]}
      onValueChange={([next]) => next && onChange(next as Value)}
    >
      {Object.entries<string>(items).map(([key, text]) => (
        <Toggle key={key} value={key}>
          {text}
        </Toggle>
      ))}
    </ToggleGroup>
  );
}
