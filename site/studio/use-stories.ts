import { useEffect, useState } from 'react';

interface Entry {
  id: string;
  type: string;
  title: string;
  name: string;
}

export interface StoryGroup {
  label: string;
  items: { value: string; label: string }[];
}

function groupStories(entries: Entry[]): StoryGroup[] {
  const stories = entries.filter(({ type, title }) => type === 'story' && title.includes('/'));
  const option = ({ id, title, name }: Entry) => {
    const subject = title.slice(title.lastIndexOf('/') + 1);
    const isAlone = stories.filter((one) => one.title === title).length === 1;
    return { value: id, label: isAlone || name === subject ? subject : `${subject}: ${name}` };
  };
  const isScreen = ({ title }: Entry): boolean => title.startsWith('Screens/');
  return [
    { label: 'Screens', items: stories.filter(isScreen).map(option) },
    { label: 'Components', items: stories.filter((one) => !isScreen(one)).map(option) },
  ].filter(({ items }) => items.length > 0);
}

/** What the preview can show, from Storybook's index: the sample screens, then the families' stories. */
export function useStories(): { groups: StoryGroup[]; failed?: boolean } {
  const [state, setState] = useState<ReturnType<typeof useStories>>({ groups: [] });
  useEffect(() => {
    fetch('index.json')
      .then((response) => response.json())
      .then(({ entries }) => setState({ groups: groupStories(Object.values(entries)) }))
      .catch(() => setState({ groups: [], failed: true }));
  }, []);
  return state;
}
