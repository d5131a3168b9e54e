import {
  AvatarGroup,
  Avatar,
  Button,
  Card,
  createMenuHandle,
  EmptyState,
  EmptyStateActions,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  SearchIcon,
  Stack,
} from 'lacquer-ui';
import { useRef, useState } from 'react';
import { AppBar } from '../shared/AppBar.tsx';
import { Page } from '../shared/Page.tsx';
import { people } from '../shared/people.ts';
import { Screen } from '../shared/Screen.tsx';
import { FilterBar } from './FilterBar.tsx';
import { IssueSheet } from './IssueSheet.tsx';
import { IssueTable } from './IssueTable.tsx';
import { ListFooter } from './ListFooter.tsx';
import { NewIssue } from './NewIssue.tsx';
import { RowMenu } from './RowMenu.tsx';
import { clearFilters, useIssueTable } from './use-issue-table.tsx';
import { useIssues, type Draft } from './use-issues.ts';

export default function Issues() {
  const store = useIssues();
  const table = useIssueTable(store.issues);
  const [menu] = useState(() => createMenuHandle<string>());
  const search = useRef<HTMLInputElement>(null);
  const done = store.issues.filter(({ status }) => status === 'Done').length;
  // An item of a row's menu can delete the row, or filter it out.
  const isListed = (id: string) => table.getRowModel().rows.some((row) => row.id === id);

  function clear() {
    clearFilters(table);
    search.current?.focus();
  }

  function create(draft: Draft) {
    store.add(draft);
    clearFilters(table);
    table.resetSorting();
  }

  return (
    <Screen>
      <AppBar place="Maps team">
        <AvatarGroup aria-label="Team" size="sm" max={3}>
          {people.map((name) => (
            <Avatar key={name} name={name} />
          ))}
        </AvatarGroup>
      </AppBar>
      <Page
        title="Issues"
        summary={`Spring release: ${store.issues.length - done} open, ${done} done`}
        action={<NewIssue onCreate={create} />}
      >
        <Stack>
          <FilterBar table={table} searchRef={search} onClear={clear} />
          {table.getRowCount() > 0 ? (
            <IssueTable table={table} menu={menu} />
          ) : (
            <Card>
              <EmptyState>
                <EmptyStateIcon>
                  <SearchIcon />
                </EmptyStateIcon>
                <EmptyStateTitle render={<h2 />}>No issues match</EmptyStateTitle>
                <EmptyStateDescription>Try other words, or clear the filters.</EmptyStateDescription>
                <EmptyStateActions>
                  <Button variant="outline" onClick={clear}>
                    Clear filters
                  </Button>
                </EmptyStateActions>
              </EmptyState>
            </Card>
          )}
          <ListFooter table={table} store={store} />
        </Stack>
      </Page>
      <RowMenu handle={menu} store={store} finalFocus={(id) => isListed(id) || search.current} />
      <IssueSheet store={store} />
    </Screen>
  );
}
