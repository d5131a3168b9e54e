import { MenuGroupLabel, MenuItem, MenuRadioGroup, MenuRadioItem, MenuSeparator } from 'lacquer-ui';
import { copy } from '../shared/copy.ts';
import { EyeIcon, LinkIcon, TrashIcon } from '../shared/icons.tsx';
import { statuses, type Issue } from './data.ts';
import { issueUrl, useOpenIssue } from './url.ts';
import type { IssueStore } from './use-issues.ts';

export function RowMenu({ issue, store }: { issue: Issue; store: IssueStore }) {
  const [, openIssue] = useOpenIssue();
  return (
    <>
      <MenuItem onClick={() => openIssue(issue.id)}>
        <EyeIcon /> Open details
      </MenuItem>
      <MenuItem onClick={() => copy(issueUrl(issue), 'Link')}>
        <LinkIcon /> Copy link
      </MenuItem>
      <MenuSeparator />
      <MenuRadioGroup value={issue.status} onValueChange={(status) => store.update([issue.id], { status })}>
        <MenuGroupLabel>Status</MenuGroupLabel>
        {statuses.map((status) => (
          <MenuRadioItem key={status} value={status} closeOnClick>
            {status}
          </MenuRadioItem>
        ))}
      </MenuRadioGroup>
      <MenuSeparator />
      <MenuItem variant="destructive" onClick={() => store.remove(issue)}>
        <TrashIcon /> Delete
      </MenuItem>
    </>
  );
}
