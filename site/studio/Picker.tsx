import {
  Button,
  Combobox,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  ComboboxList,
  ComboboxTrigger,
  SearchIcon,
} from 'lacquer-ui';
import { useMemo, useState, type ReactElement } from 'react';
import { search } from './text.ts';
import styles from './studio.module.css';

interface PickerItem {
  name: string;
  description?: string;
}

interface PickerProps {
  /** The text on the button. */
  children: string;
  label: string;
  /** Called as the list opens. */
  items: () => readonly PickerItem[];
  onPick: (name: string) => void;
}

const most = 60;

/** A button that opens a list to search and pick from. */
export function Picker({ children, label, items, onPick }: PickerProps): ReactElement {
  const [all, setAll] = useState<readonly PickerItem[]>([]);
  const [query, setQuery] = useState('');
  const found = useMemo(() => search(all, query, (item) => [item.name, item.description ?? '']), [all, query]);
  const shown = useMemo(() => found.slice(0, most), [found]);
  return (
    <Combobox<PickerItem>
      autoHighlight
      items={shown}
      filter={null}
      itemToStringLabel={(item) => item.name}
      value={null}
      inputValue={query}
      onInputValueChange={setQuery}
      onOpenChange={(open) => open && setAll(items())}
      onValueChange={(item) => item && onPick(item.name)}
    >
      <ComboboxTrigger aria-label={label} render={<Button variant="outline" size="xs" />}>
        {children}
      </ComboboxTrigger>
      <ComboboxContent
        aria-label={label}
        align="end"
        className={styles.picker}
        status={found.length > most && `Type to find the other ${found.length - most}.`}
      >
        <ComboboxInput size="sm" icon={<SearchIcon />} aria-label="Search" placeholder="Search" />
        <ComboboxList aria-label="Matches" className={styles.options}>
          {(item: PickerItem) => (
            <ComboboxItem key={item.name} value={item}>
              <div>
                <code>{item.name}</code>
                <span>{item.description?.replaceAll('`', '')}</span>
              </div>
            </ComboboxItem>
          )}
        </ComboboxList>
      </ComboboxContent>
    </Combobox>
  );
}
