import {
  Button,
  InputGroup,
  InputGroupAddon,
  InputGroupInput,
  SearchIcon,
  Select,
  SelectContent,
  SelectTrigger,
  SelectValue,
} from 'lacquer-ui';
import type { RefObject } from 'react';
import { people } from '../shared/people.ts';
import { priorities, statuses } from './data.ts';
import styles from './issues.module.css';
import type { IssueTableModel } from './use-issue-table.tsx';

const filters = [
  { id: 'status', label: 'Status', items: statuses },
  { id: 'priority', label: 'Priority', items: priorities },
  { id: 'assignee', label: 'Assignee', items: people },
];

interface FilterBarProps {
  table: IssueTableModel;
  searchRef: RefObject<HTMLInputElement | null>;
  onClear: () => void;
}

export function FilterBar({ table, searchRef, onClear }: FilterBarProps) {
  const { globalFilter = '', columnFilters } = table.state;
  return (
    <div role="search" className={styles.filters}>
      <InputGroup className={styles.search}>
        <InputGroupAddon>
          <SearchIcon />
        </InputGroupAddon>
        <InputGroupInput
          ref={searchRef}
          aria-label="Search issues"
          placeholder="Search issues"
          value={globalFilter}
          onValueChange={(text) => {
            table.setGlobalFilter(text);
            table.firstPage();
          }}
        />
      </InputGroup>
      {filters.map(({ id, label, items }) => {
        const column = table.getColumn(id)!;
        const chosen = (column.getFilterValue() ?? []) as string[];
        function choose(values: string[]) {
          column.setFilterValue(values.length > 0 ? values : undefined);
          table.firstPage();
        }
        return (
          <Select key={id} items={items} multiple value={chosen} onValueChange={choose}>
            <SelectTrigger aria-label={label} className={styles.filter}>
              <SelectValue>{chosen.length > 1 ? `${label}: ${chosen.length}` : (chosen[0] ?? label)}</SelectValue>
            </SelectTrigger>
            <SelectContent />
          </Select>
        );
      })}
      {(globalFilter || columnFilters.length > 0) && (
        <Button variant="ghost" onClick={onClear}>
          Clear
        </Button>
      )}
    </div>
  );
}
