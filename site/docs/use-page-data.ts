import { useEffect, useState } from 'react';

// Storybook mounts a page afresh when the toolbar changes. It must not go blank and lose its place.
const loaded = new Map<string, unknown>();

/** The data that the build made for one page. Under `npm start` it follows the source. */
export function usePageData<Data>(name: string | undefined): { data?: Data; error?: string } {
  const [result, setResult] = useState<{ name: string; error?: string }>();

  useEffect(() => {
    if (!name) return undefined;
    let request: AbortController | undefined;
    async function load(page: string): Promise<void> {
      request?.abort();
      const { signal } = (request = new AbortController());
      try {
        const response = await fetch(`page-data/${page}.json`, { signal });
        if (!response.ok) throw new Error(await response.text());
        loaded.set(page, await response.json());
        setResult({ name: page });
      } catch (error) {
        if (!signal.aborted) setResult({ name: page, error: `This page did not load. ${String(error)}` });
      }
    }
    const reload = (): void => void load(name);
    if (import.meta.hot || !loaded.has(name)) reload();
    import.meta.hot?.on('lacquer:docs', reload);
    return () => {
      request?.abort();
      import.meta.hot?.off('lacquer:docs', reload);
    };
  }, [name]);

  return { data: loaded.get(name ?? '') as Data | undefined, error: result?.name === name ? result?.error : undefined };
}
