import {
  CopyButton,
  Field,
  FieldLabel,
  Sheet,
  SheetBody,
  SheetClose,
  SheetCloseIcon,
  SheetContent,
  SheetDescription,
  SheetFooter,
  SheetHeader,
  SheetTitle,
  Stack,
  Textarea,
} from 'lacquer-ui';
import { useState } from 'react';
import { LinkIcon } from '../shared/icons.tsx';
import { Choice } from '../shared/Choice.tsx';
import { people } from '../shared/people.ts';
import { formatDay, priorities, statuses, type Issue } from './data.ts';
import { issueUrl, useOpenIssue } from './url.ts';
import type { IssueStore } from './use-issues.ts';

export function IssueSheet({ store }: { store: IssueStore }) {
  const [id, openIssue] = useOpenIssue();
  const current = store.issues.find((one) => one.id === id);
  // The last issue stays in the sheet while it slides away.
  const [issue, setIssue] = useState(current);
  if (current && current !== issue) setIssue(current);
  const update = (change: Partial<Issue>) => issue && store.update([issue.id], change);

  return (
    <Sheet open={Boolean(current)} onOpenChange={() => openIssue(null)}>
      {issue && (
        <SheetContent>
          <SheetHeader>
            <SheetTitle>{issue.title}</SheetTitle>
            <SheetDescription>
              {issue.id} · Created {formatDay(issue.created)}
            </SheetDescription>
            <SheetCloseIcon />
          </SheetHeader>
          <SheetBody>
            <Stack gap={4}>
              <Choice label="Status" items={statuses} value={issue.status} onChange={(status) => update({ status })} />
              <Choice
                label="Priority"
                items={priorities}
                value={issue.priority}
                onChange={(priority) => update({ priority })}
              />
              <Choice
                label="Assignee"
                items={people}
                value={issue.assignee}
                onChange={(assignee) => update({ assignee })}
              />
              <Field>
                <FieldLabel>Description</FieldLabel>
                <Textarea
                  autoResize
                  rows={4}
                  value={issue.description}
                  onValueChange={(description) => update({ description })}
                />
              </Field>
            </Stack>
          </SheetBody>
          <SheetFooter>
            <CopyButton variant="ghost" icon={<LinkIcon />} value={() => issueUrl(issue)}>
              Copy link
            </CopyButton>
            <SheetClose>Done</SheetClose>
          </SheetFooter>
        </SheetContent>
      )}
    </Sheet>
  );
}
