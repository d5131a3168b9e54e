import { read } from './paths.ts';

export interface StoryEntry {
  id: string;
  name: string;
  /** The story's folder in `stories/` or `site/`. */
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

/** The part of the window that the story and its popups take up, with a margin. */
export function contentArea(): { x: number; y: number; width: number; height: number } {
  const scrollers = [...document.querySelectorAll('body *')].filter(
    (one) => getComputedStyle(one).overflow !== 'visible',
  );
  const boxes = [...document.querySelectorAll('[data-view] *, [data-slot$="-portal"] [data-slot]')]
    .filter((one) => !one.matches('[data-slot$="backdrop"], [data-slot$="viewport"]'))
    .filter((one) => !scrollers.some((scroller) => scroller !== one && scroller.contains(one)))
    .map((one) => one.getBoundingClientRect())
    .filter((box) => box.width > 1 && box.height > 1);
  const x = Math.max(0, Math.min(...boxes.map((box) => box.left)) - 24);
  const y = Math.max(0, Math.min(...boxes.map((box) => box.top)) - 24);
  const right = Math.min(innerWidth, Math.max(...boxes.map((box) => box.right)) + 24);
  const bottom = Math.min(innerHeight, Math.max(...boxes.map((box) => box.bottom)) + 24);
  return boxes.length > 0
    ? { x, y, width: right - x, height: bottom - y }
    : { x: 0, y: 0, width: innerWidth, height: innerHeight };
}
