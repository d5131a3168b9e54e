// Opens every story in Firefox and WebKit, and writes each family's screenshots beside Chromium's.
// Usage: npm run test:browsers -- [family…] [--browsers firefox,webkit]
import { parseArgs } from 'node:util';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot } from '../../scripts/paths.ts';
import { buildStorybook, serve } from '../../scripts/serve.ts';
import { contentArea, listStories } from '../../scripts/stories.ts';
import { checks, checkSidewaysScroll } from './checks.ts';
import { findChromium, findFirefox } from './puppeteer.ts';
import { load, show, takeErrors } from './storybook.ts';
import { inPage, type Tab } from './tab.ts';
import { findWebKit } from './webkit.ts';

const finders: Record<string, () => () => Promise<Tab>> = {
  chromium: findChromium,
  firefox: findFirefox,
  webkit: findWebKit,
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { browsers: { type: 'string', default: Object.keys(finders).join() } },
});
const browsers = values.browsers.split(',').map((name) => {
  if (!Object.hasOwn(finders, name))
    refuse(`Unknown browser "${name}". Choose from ${Object.keys(finders).join(', ')}.`);
  try {
    return { name, open: finders[name]() };
  } catch (error) {
    return refuse(`${(error as Error).message}, or leave ${name} out with --browsers.`);
  }
});

const site = await serve(buildStorybook());
const unknown = positionals.filter((family) => !listStories().some((story) => story.family === family));
if (unknown.length > 0) refuse(`Unknown family: ${unknown.join(', ')}.`);
const stories = listStories().filter(({ family }) => positionals.length === 0 || positionals.includes(family));
const tiles = new Map(stories.map((story) => [story.id, [] as string[]]));

async function tile(tab: Tab, caption: string): Promise<string> {
  const { x, y, width, height } = await inPage(tab, contentArea);
  const image = `url(data:image/png;base64,${await tab.screenshot()}) ${-Math.round(x)}px ${-Math.round(y)}px`;
  return `<figure>${caption}<div style="width: ${width}px; height: ${height}px; background: ${image}"></div></figure>`;
}

async function testBrowser({ name, open }: (typeof browsers)[number], column: number) {
  const tab = await open();
  let failures = 0;
  async function attempt(title: string, story: string, action: () => Promise<unknown>) {
    const thrown = await show(tab, story)
      .then(action)
      .then(
        () => [],
        (error) => [error.message],
      );
    // Testing Library appends the whole page to its errors.
    const errors = [...thrown, ...(await takeErrors(tab).catch((error) => [error.message]))].map((error) =>
      error.split('Ignored nodes')[0].trim(),
    );
    if (errors.length === 0) return;
    failures += 1;
    console.error(`FAIL ${name}: ${title}\n${errors.join('\n')}\n`);
    await load(tab, site.url);
  }

  try {
    await load(tab, site.url);
    for (const { id, name: story } of stories) {
      await attempt(id, id, async () => {
        tiles.get(id)![column] = await tile(tab, `${story}, ${name}`);
        await checkSidewaysScroll(tab);
      });
    }
    // Last, because they bring in the real pointer, which would hover over what the screenshots show.
    const chosen = checks.filter(({ story }) => positionals.length === 0 || tiles.has(story));
    for (const check of chosen)
      await attempt(check.name, check.story, () => check.run(tab).finally(() => tab.movePointer(0, 0)));
    console.log(`${name} ${tab.version}: ${stories.length} stories and ${chosen.length} checks, ${failures} failed`);
    if (failures > 0) process.exitCode = 1;
  } finally {
    await tab.close();
  }
}

async function writeSheets() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1900, height: 100 } });
  for (const family of new Set(stories.map((story) => story.family))) {
    const rows = stories
      .filter((story) => story.family === family)
      .map(({ id }) => `<section>${tiles.get(id)!.join('')}</section>`);
    await page.setContent(`<style>
      body, section { display: flex; flex-wrap: wrap; gap: 8px; margin: 4px; background: #999; font: 12px sans-serif }
      figure { margin: 0 }</style>${rows.join('')}`);
    await page.screenshot({ path: fromRoot(`screenshots/browsers/${family}.png`), fullPage: true });
  }
  await browser.close();
  console.log('Screenshots are in screenshots/browsers/.');
}

await Promise.all(browsers.map(testBrowser));
await writeSheets();
await site.close();
