import {
  AppShellMain,
  Button,
  CheckIcon,
  PageHeader,
  PageHeaderActions,
  PageHeaderDescription,
  PageHeaderTitle,
  toast,
} from 'lacquer-ui';
import { DataTable, type DataTableSelection, type DataTableState } from 'lacquer-ui/data-table';
import { useState, type MouseEvent } from 'react';
import { Providers, Screen } from '../shared/Screen.tsx';
import { columns } from './columns.tsx';
import type { Issue } from './data.ts';
import { IssueSheet } from './IssueSheet.tsx';
import { NewIssue } from './NewIssue.tsx';
import { RowMenu } from './RowMenu.tsx';
import { issueUrl, useOpenIssue } from './url.ts';
import { useIssues, type Draft } from './use-issues.ts';

const newestFirst: Partial<DataTableState> = {
  sorting: [{ id: 'id', desc: true }],
  globalFilter: '',
  columnFilters: [],
  pagination: { pageIndex: 0, pageSize: 10 },
};

export default function Issues() {
  const store = useIssues();
  const [view, setView] = useState(newestFirst);
  const [, openIssue] = useOpenIssue();
  const done = store.issues.filter(({ status }) => status === 'Done').length;

  function create(draft: Draft) {
    store.add(draft);
    setView(newestFirst);
  }

  function markDone({ ids, clear }: DataTableSelection<Issue>) {
    store.update(ids, { status: 'Done' });
    clear();
    toast.success(`${ids.length === 1 ? ids[0] : `${ids.length} issues`} marked as done`);
  }

  // What a router's link would do.
  function follow(event: MouseEvent<HTMLAnchorElement>) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    openIssue(new URL(event.currentTarget.href).searchParams.get('issue'));
  }

  return (
    <Providers>
      <Screen page="issues">
        <AppShellMain>
          <PageHeader>
            <PageHeaderTitle>Issues</PageHeaderTitle>
            <PageHeaderDescription>
              Spring release: {store.issues.length - done} open, {done} done
            </PageHeaderDescription>
            <PageHeaderActions>
              <NewIssue onCreate={create} />
            </PageHeaderActions>
          </PageHeader>
          <DataTable
            aria-label="Issues"
            data={store.issues}
            columns={columns}
            initialState={{ columnVisibility: { created: false } }}
            state={view}
            onStateChange={setView}
            getRowHref={issueUrl}
            slotProps={{ rowLink: { onClick: follow } }}
            renderRowMenu={(issue) => <RowMenu issue={issue} store={store} />}
            renderBulkActions={(selection) => (
              <Button size="sm" onClick={() => markDone(selection)}>
                <CheckIcon /> Mark as done
              </Button>
            )}
          />
          <IssueSheet store={store} />
        </AppShellMain>
      </Screen>
    </Providers>
  );
}
