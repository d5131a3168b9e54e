import { useUrlParam } from 'lacquer-ui';
import type { Issue } from './data.ts';

export const useOpenIssue = () => useUrlParam('issue');

export function issueUrl({ id }: Issue) {
  const url = new URL(location.href);
  url.searchParams.set('issue', id);
  return url.href;
}
