import { describe, expect, test } from 'vitest';
import { buildAndServe, createApp, css, pageOpener, publish, snippet } from './app.ts';

const open = pageOpener();

describe.each([
  {
    name: 'tailwind-3',
    install: 'react-18',
    files: { 'tailwind.config.js': snippet('tailwind', 'darkMode').replace(/content: \[.*?\]/, "content: ['*.tsx']") },
  },
  {
    name: 'tailwind-4',
    install: 'react-19',
    files: {
      'tailwind.css':
        snippet('tailwind', 'lacquer-ui/tailwind.css') +
        snippet('tailwind', '@custom-variant') +
        snippet('tailwind', '@theme static'),
    },
  },
] as const)('$name', ({ name, install, files }) => {
  test.each([
    ['before', "import './tailwind.css'; import './Utilities';"],
    ['after', "import './Utilities'; import './tailwind.css';"],
  ])('imported %s Lacquer', async (_order, main) => {
    const page = await open(await buildAndServe(createApp(install, name, { ...files, 'main.tsx': main })));
    const button = (name: string) => page.getByRole('button', { name });
    expect(await css(page.locator('body'), 'margin'), 'preflight is on').toBe('0px');
    await publish(page);
    expect(await css(button('Round'), 'border-radius')).toBe('999px');

    await button('Roomy').click();
    expect(await css(page.getByRole('dialog'), 'padding')).toBe('32px');
    expect(await css(page.locator('[data-slot="dialog-backdrop"]'), 'backdrop-filter')).toMatch(/^blur/);
    expect(await css(page.getByRole('dialog'), 'border-radius')).toBe(name === 'tailwind-4' ? '20px' : '12px');
    await page.keyboard.press('Escape');

    await button('Actions').click();
    await page.getByRole('menuitem').hover();
    await expect.poll(() => css(page.getByRole('menuitem'), 'text-decoration-line')).toBe('underline');

    const themed = page.getByText('Themed');
    expect([await css(themed, 'border-radius'), await css(themed, 'font-size')]).toEqual(['6px', '14px']);
    expect(await css(themed, 'text-decoration-line'), 'dark:').toBe('underline');
    if (name === 'tailwind-4') expect(await css(themed, 'background-color')).toBe('rgb(1, 2, 3)');
  });
});
