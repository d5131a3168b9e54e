import { useEffect, useMemo, useState } from 'react';

export interface Entry {
  id: string;
  importPath: string;
  type: string;
  title: string;
  name: string;
}

export interface StoryGroup {
  label: string;
  items: { value: string; label: string }[];
}

export const subjectOf = ({ title }: Entry): string => title.slice(title.lastIndexOf('/') + 1);

function groupStories(stories: Entry[]): StoryGroup[] {
  const option = (entry: Entry) => {
    const { id, title, name } = entry;
    const subject = subjectOf(entry);
    const isAlone = stories.filter((one) => one.title === title).length === 1;
    return { value: id, label: isAlone || name === subject ? subject : `${subject}: ${name}` };
  };
  const isScreen = ({ title }: Entry): boolean => title.startsWith('Screens/');
  return [
    { label: 'Screens', items: stories.filter(isScreen).map(option) },
    { label: 'Components', items: stories.filter((one) => !isScreen(one)).map(option) },
  ].filter(({ items }) => items.length > 0);
}

/** The stories of the screens and the families, in the sidebar's order. */
export function useStoryIndex(): { entries: Entry[]; failed?: boolean } {
  const [state, setState] = useState<ReturnType<typeof useStoryIndex>>({ entries: [] });
  useEffect(() => {
    fetch('index.json')
      .then((response) => response.json())
      .then(({ entries }) => Object.values<Entry>(entries))
      .then((all) => setState({ entries: all.filter(({ type, title }) => type === 'story' && title.includes('/')) }))
      .catch(() => setState({ entries: [], failed: true }));
  }, []);
  return state;
}

/** What the preview can show: the sample screens, then the families' stories. */
export function useStories(): { groups: StoryGroup[]; failed?: boolean } {
  const { entries, failed } = useStoryIndex();
  return { groups: useMemo(() => groupStories(entries), [entries]), failed };
}
