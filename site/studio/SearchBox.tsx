import { InputGroup, InputGroupAddon, InputGroupInput, SearchIcon } from 'lacquer-ui';
import type { ReactElement } from 'react';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactElement {
  return (
    <InputGroup size="sm">
      <InputGroupAddon>
        <SearchIcon />
      </InputGroupAddon>
      <InputGroupInput type="search" aria-label={label} placeholder={label} value={value} onValueChange={onChange} />
    </InputGroup>
  );
}
