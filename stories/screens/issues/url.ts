import { useUrlParam } from 'lacquer-ui';
import { copy } from '../shared/copy.ts';

export const useOpenIssue = () => useUrlParam('issue');

export function issueUrl(id: string) {
  const url = new URL(location.href);
  url.searchParams.set('issue', id);
  return url.href;
}

export const copyLink = (id: string) => copy(issueUrl(id), 'Link');
