import { useSyncExternalStore } from 'react';
import { copy } from '../shared/copy.ts';

// Sheet's `paramName` keeps only whether it is open. This keeps which issue, as an app's router would.

function subscribe(onChange: () => void) {
  window.addEventListener('popstate', onChange);
  return () => window.removeEventListener('popstate', onChange);
}

export function useOpenIssueId() {
  return useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(location.search).get('issue'),
    () => null,
  );
}

export function issueUrl(id: string | null) {
  const url = new URL(location.href);
  if (id) url.searchParams.set('issue', id);
  else url.searchParams.delete('issue');
  return url.href;
}

export function openIssue(id: string | null) {
  history[id ? 'pushState' : 'replaceState'](history.state, '', issueUrl(id));
  window.dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
}

export const copyLink = (id: string) => copy(issueUrl(id), 'Link');
