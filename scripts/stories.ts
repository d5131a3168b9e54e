import { read } from './paths.ts';

export interface StoryEntry {
  id: string;
  name: string;
  /** The story's folder in `stories/`. */
  family: string;
}

/** The stories of the built Storybook. */
export function listStories(): StoryEntry[] {
  type Entry = { id: string; name: string; type: string; importPath: string };
  const entries: Entry[] = Object.values(JSON.parse(read('storybook-static/index.json')).entries);
  return entries
    .filter(({ type }) => type === 'story')
    .map(({ id, name, importPath }) => ({ id, name, family: importPath.split('/')[2] }));
}

export function storyUrl(site: string, id: string, globals = ''): string {
  return `${site}iframe.html?viewMode=story&id=${id}&globals=a11y.manual:!true;${globals}`;
}

/** An expression that is true once the page's story has rendered and played. */
export const storyFinished = `['finished', 'errored'].includes(window.__STORYBOOK_PREVIEW__?.currentRender?.phase)`;
