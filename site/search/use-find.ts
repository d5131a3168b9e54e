import { useEffect, useState } from 'react';
import type { API } from 'storybook/manager-api';
import type { SearchEntry } from '../../scripts/docs/model.ts';
import { createFind, type Find } from './find.ts';

/** What the sidebar lists beside the reference, such as the studio and the sample screens. */
function otherPages(api: API, known: SearchEntry[]): SearchEntry[] {
  const pages = new Map<string, SearchEntry>();
  for (const { id, type, title } of Object.values(api.getIndex()?.entries ?? {})) {
    const [name, within] = title.split('/').reverse();
    const href = `./?path=/${type}/${id}`;
    if (!pages.has(title)) pages.set(title, { kind: 'page', name, within, href });
  }
  const hrefs = new Set(known.map(({ href }) => href));
  return [...pages.values()].filter(({ href }) => !hrefs.has(href));
}

/** Loads the index when it is first wanted. A failure is tried again the next time. */
export function useFind(api: API, wanted: boolean): { find?: Find; failed?: boolean } {
  const [state, setState] = useState<ReturnType<typeof useFind>>({});
  const isDue = wanted && !state.find;
  useEffect(() => {
    if (!isDue) return undefined;
    const request = new AbortController();
    fetch('page-data/search.json', request)
      .then((response) => response.json())
      .then((entries: SearchEntry[]) => setState({ find: createFind([...entries, ...otherPages(api, entries)]) }))
      .catch(() => setState({ failed: !request.signal.aborted }));
    return () => request.abort();
  }, [api, isDue]);
  return state;
}
