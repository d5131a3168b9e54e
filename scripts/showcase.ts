// Writes docs/screens.png, the README's picture of the sample screens. It is set in Inter, where that is installed.
// Usage: npm run showcase
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { launchBrowser } from './browser.ts';
import { fromRoot } from './paths.ts';
import { buildStorybook, serve } from './serve.ts';
import { storyFinished, storyUrl } from './stories.ts';

const height = 740;
const gap = 24;
const shots = [
  { screen: 'issues', scheme: 'light', width: 1040 },
  { screen: 'checkout', scheme: 'dark', width: 380 },
  { screen: 'editor', scheme: 'dark', width: 940, press: 'Format' },
  { screen: 'settings', scheme: 'light', width: 480 },
];

const site = await serve(buildStorybook());
const browser = await launchBrowser();
const page = await browser.newPage();
page.setDefaultTimeout(120_000);

const tiles: string[] = [];
for (const { screen, scheme, width, press } of shots) {
  await page.setViewportSize({ width, height });
  await page.goto(storyUrl(site.url, `screens-${screen}--${screen}`, `scheme:${scheme}`));
  await page.waitForFunction(storyFinished);
  await page.addStyleTag({ content: ':root { --font-sans: Inter, sans-serif; scrollbar-width: none }' });
  if (press) {
    await page.getByRole('menuitem', { name: press }).click();
    await page.waitForSelector('[role="menu"]:not([data-starting-style])');
  }
  const image = await page.screenshot({ animations: 'disabled' });
  tiles.push(`<img src="data:image/png;base64,${image.toString('base64')}">`);
}

await page.goto('about:blank');
await page.setViewportSize({ width: shots[0].width + shots[1].width + 3 * gap, height: 2 * height + 3 * gap });
await page.setContent(`<style>
  html { overflow: hidden }
  body { display: flex; flex-wrap: wrap; gap: ${gap}px; margin: ${gap}px; background: #dfe3f0 }
  img { border-radius: 12px; outline: 1px solid #0002 }</style>${tiles.join('')}`);
// Flat colour and text compress better without the row filters that the browser chooses.
const picture = PNG.sync.read(await page.screenshot());
writeFileSync(
  fromRoot('docs/screens.png'),
  PNG.sync.write(picture, { colorType: 2, filterType: 0, deflateStrategy: 0 }),
);
await browser.close();
await site.close();
