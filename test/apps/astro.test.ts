import { expect, test } from 'vitest';
import { createApp, css, expectStyledButton, pageOpener, publish, serveWith, snippet } from './app.ts';

const open = pageOpener();
const app = createApp('react-19', 'astro', {
  'src/pages/index.astro': snippet('getting-started', 'client:load'),
  'src/components/App.tsx': snippet('getting-started', 'function App'),
});

test.each(['preview', 'dev'])(
  'astro %s styles a page before any script runs, and its island works',
  async (command) => {
    if (command === 'preview') await app.run('astro build');
    const url = await serveWith(app, `astro ${command} --host 127.0.0.1`);

    const still = await open(url, { javaScriptEnabled: false });
    expect(await css(still.getByText('Draft'), 'font-size')).toBe('12px');
    await expectStyledButton(still.getByRole('button', { name: 'Publish' }));

    const page = await open(url);
    await page.locator('astro-island:not([ssr])').waitFor({ state: 'attached' });
    await publish(page);
  },
);
