import assert from 'node:assert/strict';
import { storyUrl } from '../../scripts/stories.ts';
import { eventually, inPage, type Tab } from './tab.ts';

function collectErrors() {
  const errors: string[] = (window.storyErrors = []);
  const add = (error) => errors.push(String(error?.message ?? error?.description ?? error));
  addEventListener('error', add);
  addEventListener('unhandledrejection', (event) => add(event.reason));
  console.error = console.warn = (...parts) => add(parts.join(' '));
  for (const event of ['storyMissing', 'storyErrored', 'storyThrewException', 'playFunctionThrewException']) {
    window.__STORYBOOK_ADDONS_CHANNEL__.on(event, add);
  }
}

/** Opens Storybook with no story in it, so that the errors of the first one are caught too. */
export async function load(tab: Tab, site: string) {
  await tab.goto(storyUrl(site, ''));
  await eventually(
    async () =>
      assert(await tab.evaluate('!!window.__STORYBOOK_PREVIEW__?.storyStoreValue'), 'Storybook did not start.'),
    600,
  );
  await inPage(tab, collectErrors);
}

/** Switches story without a reload, and waits until it has played and come to rest. */
export function show(tab: Tab, id: string) {
  return inPage(
    tab,
    async (storyId) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      await new Promise((resolve, reject) => {
        channel.once('storyFinished', resolve);
        channel.once('storyUnchanged', () => channel.emit('forceRemount', { storyId }));
        channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
        setTimeout(() => reject(new Error('The story did not finish.')), 60_000);
      }).finally(() => channel.removeAllListeners('storyUnchanged'));
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      for (const animation of document.getAnimations()) {
        if (animation instanceof CSSTransition) animation.finish();
      }
    },
    id,
  );
}

export async function takeErrors(tab: Tab): Promise<string[]> {
  const errors = await tab.evaluate('window.storyErrors?.splice(0) ?? [`The page was replaced by ${location.href}`]');
  return errors as string[];
}
