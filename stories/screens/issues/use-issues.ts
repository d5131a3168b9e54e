import { toast } from 'lacquer-ui';
import { useRef, useState } from 'react';
import { initialIssues, type Issue } from './data.ts';

export type Draft = Pick<Issue, 'title' | 'description' | 'priority' | 'assignee'>;

export function useIssues() {
  const [issues, setIssues] = useState(initialIssues);
  const lastNumber = useRef(142);

  function add(draft: Draft) {
    lastNumber.current += 1;
    const issue: Issue = { ...draft, id: `ATL-${lastNumber.current}`, status: 'To do', created: new Date() };
    setIssues((all) => [issue, ...all]);
    toast.success(`${issue.id} created`);
  }

  function update(ids: string[], change: Partial<Issue>) {
    setIssues((all) => all.map((issue) => (ids.includes(issue.id) ? { ...issue, ...change } : issue)));
  }

  function remove(issue: Issue) {
    setIssues((all) => all.filter(({ id }) => id !== issue.id));
    const restore = () => setIssues((all) => [...all, issue]);
    toast(`${issue.id} deleted`, { action: { label: 'Undo', onClick: restore } });
  }

  return { issues, add, update, remove };
}

export type IssueStore = ReturnType<typeof useIssues>;
