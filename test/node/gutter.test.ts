import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot } from '../../scripts/paths.ts';

// In a page of its own: the browser tests run in a frame, and only a window's gutter is the real one.
const browser = await launchBrowser();
afterAll(() => browser.close());

const [{ text: script }] = buildSync({
  entryPoints: [fromRoot('src/shared/popup/gutter.ts')],
  bundle: true,
  globalName: 'gutter',
  write: false,
}).outputFiles;

/** The colour of a picture's middle row, near its left and right edges. */
async function readEnds(picture: string) {
  const image = new Image();
  image.src = `data:image/png;base64,${picture}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  canvas.drawImage(image, 0, 0);
  return [20, image.width - 3].map((x) => [...canvas.getImageData(x, 50, 1, 1).data.slice(0, 3)]);
}

test.each(['html', 'body', 'nothing'])('with %s painted, the gutter is dimmed as the page is', async (painted) => {
  const page = await browser.newPage({ viewport: { width: 200, height: 100 } });
  const ends = async () => page.evaluate(readEnds, (await page.screenshot()).toString('base64'));
  await page.setContent(`<!doctype html><html style="scrollbar-gutter: stable"><style>
    body { height: 900px; overflow: hidden } ${painted} { background: #faf0c8 } div { position: fixed; inset: 0; background: oklch(0.2 0 0 / 0.5) }
  </style><div></div>`);
  const [dimmed, bare] = await ends();
  expect(bare).not.toEqual(dimmed);
  await page.addScriptTag({ content: `${script}; gutter.dimGutter(document.querySelector('div'))` });
  const same = dimmed.map((channel) => expect.closeTo(channel, -0.7));
  expect(await ends()).toEqual([same, same]);
  await page.close();
});
