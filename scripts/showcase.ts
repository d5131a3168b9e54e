// Writes the README's pictures: docs/screens.png of the sample screens, and docs/brands.png of one in four brands.
// Usage: npm run showcase
import { readFileSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { launchBrowser } from './browser.ts';
import { fromRoot } from './paths.ts';
import { buildStorybook, serve } from './serve.ts';
import { storyFinished, storyUrl } from './stories.ts';

interface Shot {
  screen: string;
  scheme: 'light' | 'dark';
  width: number;
  /** A theme's stylesheet. */
  css?: string;
  /** The menu to open, in a menubar. */
  menu?: string;
}

const height = 740;
const gap = 24;

/** From their packages, since few machines have them. */
const fonts = ['Inter', 'Roboto', 'IBM Plex Sans'].map((family) => {
  const name = family.toLowerCase().replaceAll(' ', '-');
  const file = fromRoot(`node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-normal.woff2`);
  const source = `url(data:font/woff2;base64,${readFileSync(file, 'base64')})`;
  return `@font-face { font-family: '${family}'; font-weight: 100 900; src: ${source} }`;
});
const pageCss = `${fonts.join('')} :where(:root) { --font-sans: Inter, sans-serif; scrollbar-width: none }`;

const site = await serve(buildStorybook({ LACQUER_STORIES_ONLY: '1' }));
// These read src/generated, which the build has just written.
const { createTheme, themeToCss } = await import('../src/theming/index.ts');
const { presets } = await import('../src/theming/presets.ts');
const browser = await launchBrowser();
const page = await browser.newPage();
page.setDefaultTimeout(120_000);

async function shoot({ screen, scheme, width, css = '', menu }: Shot): Promise<string> {
  await page.setViewportSize({ width, height });
  await page.goto(storyUrl(site.url, `screens-${screen}--${screen}`, `scheme:${scheme}`));
  await page.waitForFunction(storyFinished);
  if (!(await page.locator('[data-view] [data-slot]').count())) throw new Error(`The ${screen} screen did not render.`);
  await page.addStyleTag({ content: pageCss + css });
  await page.evaluate('Promise.allSettled([...document.fonts].map((font) => font.load())).then(() => {})');
  if (menu) {
    await page.getByRole('menuitem', { name: menu }).click();
    await page.waitForSelector('[role="menu"]:not([data-starting-style])');
  }
  const image = await page.screenshot({ animations: 'disabled' });
  return `<img src="data:image/png;base64,${image.toString('base64')}">`;
}

/** Four shots in two rows, each row as wide as the first. */
async function writePicture(file: string, shots: Shot[]): Promise<void> {
  const tiles: string[] = [];
  for (const shot of shots) tiles.push(await shoot(shot));
  await page.goto('about:blank');
  await page.setViewportSize({ width: shots[0].width + shots[1].width + 3 * gap, height: 2 * height + 3 * gap });
  await page.setContent(`<style>
    html { overflow: hidden }
    body { display: flex; flex-wrap: wrap; gap: ${gap}px; margin: ${gap}px; background: #dfe3f0 }
    img { border-radius: 12px; outline: 1px solid #0002 }</style>${tiles.join('')}`);
  // Flat colour and text compress better without the row filters that the browser chooses.
  const picture = PNG.sync.read(await page.screenshot());
  writeFileSync(fromRoot(file), PNG.sync.write(picture, { colorType: 2, filterType: 0, deflateStrategy: 0 }));
}

const preset = (name: string): string => themeToCss(presets.find((one) => one.name === name)!.theme);
const brand = themeToCss(createTheme({ brand: '#ffdb00', neutral: 'stone', radius: '0.75rem' }));
const issues = { screen: 'issues', width: 1200 };

try {
  await writePicture('docs/screens.png', [
    { ...issues, scheme: 'light' },
    { screen: 'checkout', scheme: 'dark', width: 380 },
    { screen: 'editor', scheme: 'dark', width: 1060, menu: 'Format' },
    { screen: 'settings', scheme: 'light', width: 520 },
  ]);
  await writePicture('docs/brands.png', [
    { ...issues, scheme: 'light', css: preset('pebble') },
    { ...issues, scheme: 'dark', css: preset('workbench') },
    { ...issues, scheme: 'dark', css: brand },
    { ...issues, scheme: 'light', css: preset('girder') },
  ]);
} finally {
  await browser.close();
  await site.close();
}
