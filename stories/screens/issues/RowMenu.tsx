import {
  Menu,
  MenuContent,
  MenuGroupLabel,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  type MenuHandle,
} from 'lacquer-ui';
import { EyeIcon, LinkIcon, TrashIcon } from '../shared/icons.tsx';
import { statuses } from './data.ts';
import { copyLink, useOpenIssue } from './url.ts';
import type { IssueStore } from './use-issues.ts';

export type RowMenuHandle = MenuHandle<string>;

interface RowMenuProps {
  handle: RowMenuHandle;
  store: IssueStore;
  /** Where focus goes as an issue's menu closes: `true` is its trigger. */
  finalFocus: (id: string) => HTMLElement | boolean | null;
}

/** One menu for every row. Each row's trigger hands it an id. */
export function RowMenu({ handle, store, finalFocus }: RowMenuProps) {
  const [, openIssue] = useOpenIssue();
  return (
    <Menu handle={handle}>
      {({ payload: id = '' }) => {
        const issue = store.issues.find((one) => one.id === id);
        return (
          <MenuContent align="end" finalFocus={() => finalFocus(id)}>
            <MenuItem onClick={() => openIssue(id)}>
              <EyeIcon /> Open details
            </MenuItem>
            <MenuItem onClick={() => copyLink(id)}>
              <LinkIcon /> Copy link
            </MenuItem>
            <MenuSeparator />
            <MenuRadioGroup value={issue?.status ?? null} onValueChange={(status) => store.update([id], { status })}>
              <MenuGroupLabel>Status</MenuGroupLabel>
              {statuses.map((status) => (
                <MenuRadioItem key={status} value={status} closeOnClick>
                  {status}
                </MenuRadioItem>
              ))}
            </MenuRadioGroup>
            <MenuSeparator />
            <MenuItem variant="destructive" onClick={() => issue && store.remove(issue)}>
              <TrashIcon /> Delete
            </MenuItem>
          </MenuContent>
        );
      }}
    </Menu>
  );
}
