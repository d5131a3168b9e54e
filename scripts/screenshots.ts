// Writes a contact sheet for each family to screenshots/.
// Usage: npm run screenshots -- [family…] [--modes light,dark] [--scale 2] [--skip-build]
import { parseArgs } from 'node:util';
import type { Page } from 'playwright';
import { launchBrowser } from './browser.ts';
import { fromRoot } from './paths.ts';
import { buildStorybook, serve } from './serve.ts';
import { contentArea, listStories, storyFinished, storyUrl, type StoryEntry } from './stories.ts';

interface Mode {
  globals?: Record<string, string>;
  forcedColors?: 'active';
  width?: number;
  /** Loads the story again: an open popup or a scrolled list would keep its place from the mode before. */
  fresh?: true;
}

const modes: Record<string, Mode> = {
  light: {},
  dark: { globals: { scheme: 'dark' } },
  forced: { forcedColors: 'active' },
  compact: { globals: { density: 'compact' } },
  rtl: { globals: { direction: 'rtl' }, fresh: true },
  narrow: { width: 360, fresh: true },
};

async function tile(page: Page, story: StoryEntry, name: string): Promise<string> {
  const mode = modes[name];
  const [width, height] = story.family === 'screens' ? [1100, 760] : [800, 600];
  await page.setViewportSize({ width: mode.width ?? width, height });
  await page.emulateMedia({ forcedColors: mode.forcedColors ?? 'none' });
  const globals = { scheme: 'light', direction: 'ltr', density: 'default', ...mode.globals };
  if (mode.fresh || !page.url().includes(`id=${story.id}&`)) {
    await page.goto(storyUrl(site.url, story.id, `direction:${globals.direction}`));
    await page.waitForFunction(storyFinished);
  }
  // The toolbar's own message: far quicker than a reload, and popups stay open.
  await page.evaluate(`__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', ${JSON.stringify({ globals })})`);
  await page.waitForSelector(
    `[data-view][data-theme=${globals.scheme}][dir=${globals.direction}][data-density=${globals.density}]`,
  );
  await page.waitForTimeout(200);
  const clip = await page.evaluate(contentArea);
  const image = await page.screenshot({ clip, animations: 'disabled' });
  return `<figure><figcaption>${story.name}, ${name}</figcaption>
    <img width="${clip.width}" src="data:image/png;base64,${image.toString('base64')}"></figure>`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    modes: { type: 'string', default: Object.keys(modes).join() },
    scale: { type: 'string', default: '1' },
    'skip-build': { type: 'boolean' },
  },
});
const chosenModes = values.modes.split(',');
const site = await serve(
  values['skip-build'] ? fromRoot('storybook-static') : buildStorybook({ LACQUER_STORIES_ONLY: '1' }),
);
// The studio is a tool, and takes no mode.
const stories = listStories().filter((story) => story.family !== 'studio');
const allFamilies = [...new Set(stories.map((story) => story.family))];
const unknown = [
  ...positionals.filter((one) => !allFamilies.includes(one)),
  ...chosenModes.filter((one) => !modes[one]),
];
if (unknown.length > 0) throw new Error(`Unknown family or mode: ${unknown.join(', ')}.`);

const browser = await launchBrowser();
const page = await browser.newPage({ deviceScaleFactor: Number(values.scale) });
for (const family of positionals.length > 0 ? positionals : allFamilies) {
  const tiles: string[] = [];
  for (const story of stories.filter((one) => one.family === family)) {
    for (const mode of chosenModes) tiles.push(await tile(page, story, mode));
  }
  await page.emulateMedia({ forcedColors: 'none' });
  await page.goto('about:blank');
  await page.setViewportSize({ width: family === 'screens' ? 2240 : 1700, height: 100 });
  await page.setContent(`<style>
    body { display: flex; flex-wrap: wrap; gap: 8px; margin: 8px; background: #999; font: 12px sans-serif }
    figure { margin: 0 }</style>${tiles.join('')}`);
  await page.screenshot({ path: fromRoot(`screenshots/${family}.png`), fullPage: true });
  console.log(`screenshots/${family}.png`);
}
await browser.close();
await site.close();
