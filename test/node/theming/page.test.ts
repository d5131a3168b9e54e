import { compile } from '@tailwindcss/node';
import fs from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser.ts';
import { fromRoot, read } from '../../../scripts/paths.ts';
import { serve } from '../../../scripts/serve.ts';
import { createTheme, themeToCss } from '../../../src/theming/index.ts';
import { createApp } from '../app.ts';

const app = createApp();
fs.symlinkSync(fromRoot('node_modules/tailwindcss'), `${app.root}/node_modules/tailwindcss`, 'junction');
const browser = await launchBrowser();
const page = await browser.newPage();
afterAll(async () => {
  await browser.close();
  app.remove();
});

const tokens = read('dist/css/tokens.css');
const [red, green, blue, white] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)', 'rgb(255, 255, 255)'];
const shared = { '--color-ring': 'var(--color-primary)', '--radius-md': '9px', '--size-md': '50px' };
const brand = {
  light: { '--color-primary': red, '--color-info': red, '--button-bg': red, ...shared },
  dark: { '--color-primary': green, ...shared },
};
const other = { light: { '--color-primary': blue }, dark: { '--color-primary': white } };

const load = (...sheets: string[]) =>
  page.setContent(`<!doctype html>${sheets.map((css) => `<style>${css}</style>`).join('')}<body>`);

/** Nests elements as `path` says, from the root down (`.dark > .brand theme=light`), and reads the innermost. */
const at = (path: string, property: string, value?: string) =>
  page.evaluate(
    ([path, property, value]) => {
      const root = document.documentElement;
      for (const name of root.getAttributeNames()) root.removeAttribute(name);
      document.body.replaceChildren();
      let element: HTMLElement = document.body;
      for (const [depth, step] of path.split('>').entries()) {
        const target = depth === 0 ? root : (element = element.appendChild(document.createElement('div')));
        for (const mark of step.split(' ').filter(Boolean)) {
          if (mark.startsWith('.')) target.classList.add(mark.slice(1));
          else target.setAttribute(`data-${mark.split('=')[0]}`, mark.split('=')[1]);
        }
      }
      if (value) element.style.setProperty(property, value);
      return getComputedStyle(element).getPropertyValue(property);
    },
    [path, property, value],
  );
const color = (path: string, name = '--color-primary') => at(path, 'color', `var(${name}, ${blue})`);

describe.each([':root', '.brand'])('a theme on %s', (selector) => {
  const css = themeToCss(brand, { selector });

  test.each(['light', 'dark'] as const)(
    'follows the nearest scheme on a %s device, in either import order',
    async (device) => {
      await page.emulateMedia({ colorScheme: device });
      const marks = {
        '': undefined,
        '.light': 'light',
        '.dark': 'dark',
        'theme=light': 'light',
        'theme=dark': 'dark',
        'theme=system': device,
      };
      await load(...(device === 'light' ? [css, tokens] : [tokens, css]));
      for (const outer of Object.keys(marks)) {
        for (const inner of Object.keys(marks)) {
          const expected = (marks[inner] ?? marks[outer]) === 'dark' ? green : red;
          for (const path of [
            `${outer} > ${inner} > .brand`,
            `${outer} > .brand ${inner}`,
            `${outer} .brand > ${inner}`,
          ]) {
            expect([path, await color(path, '--color-ring')]).toEqual([path, expected]);
          }
        }
      }
    },
  );

  test('leaves the default where a scheme sets nothing', async () => {
    await load(tokens);
    const standard = await color('.dark', '--color-info');
    await load(tokens, css);
    for (const path of ['.brand .dark', '.brand > .dark']) {
      expect([await color(path, '--color-info'), await color(path, '--button-bg')]).toEqual([standard, blue]);
    }
    expect(await color('.brand .dark > .light', '--button-bg')).toBe(red);
  });

  test('is the default density, and yields to another', async () => {
    await load(tokens, css);
    const heights = {
      '.brand > .dark': '50px',
      '.brand density=compact': '32px',
      '.brand > density=compact > .dark': '32px',
      '.brand density=compact > density=default': '50px',
    };
    for (const [path, height] of Object.entries(heights))
      expect([path, await at(path, 'height', 'var(--size-md)')]).toEqual([path, height]);
  });

  test("yields to one class of the app's, whose sizes reach through a scheme", async () => {
    await load(`.mine { --color-primary: ${white}; --radius-md: 1px }`, tokens, css);
    expect(await color('.brand .mine .dark')).toBe(white);
    expect(await at('.brand > .mine > .dark', '--radius-md')).toBe('1px');
  });

  test('yields to a theme inside it, in either order', async () => {
    const sheets = [css, themeToCss(other, { selector: '.other' })];
    for (const order of [sheets, sheets.toReversed()]) {
      await load(tokens, ...order);
      const paths = ['.brand > .other', '.brand > .other .dark', '.brand > .other > .dark', '.brand > .dark'];
      expect(await Promise.all(paths.map((path) => color(path)))).toEqual([blue, white, white, green]);
    }
  });
});

test('in a built app, a preset holds, a scoped theme reaches a popup, and the API runs in the browser', async () => {
  app.write({
    'index.html':
      '<!doctype html><html class="dark"><div id="root"></div><script type="module" src="/main.jsx"></script>',
    'brand.css': themeToCss(brand, { selector: '.brand' }),
    'main.jsx': `
      import './brand.css';
      import 'lacquer-ui/themes/terminal.css';
      import { createRoot } from 'react-dom/client';
      import { Button, Dialog, DialogContent, Theme } from 'lacquer-ui';
      import { createTheme, importTheme, themeToCss, themeToTokens } from 'lacquer-ui/theming';
      const text = JSON.stringify(themeToTokens(createTheme({ brand: 'teal' })));
      globalThis.made = importTheme([{ name: 'a', text: themeToCss(importTheme([{ name: 'a', text }]).theme) }]).theme;
      const popup = (id) => <Dialog open modal={false}><DialogContent><Button id={id} /></DialogContent></Dialog>;
      createRoot(document.getElementById('root')).render(
        <>{popup('preset')}<Theme className="brand">{popup('dark')}<Theme colorScheme="light" density="comfortable">{popup('light')}</Theme></Theme></>,
      );`,
  });
  await app.build();
  const site = await serve(`${app.root}/dist`);
  const tab = await browser.newPage({ reducedMotion: 'reduce' });
  await tab.goto(site.url);
  const look = (id: string) =>
    tab
      .locator(id)
      .evaluate((button) =>
        ['background-color', 'border-radius', 'min-height'].map((name) =>
          getComputedStyle(button).getPropertyValue(name),
        ),
      );
  expect(await look('#preset')).toEqual(['rgb(34, 224, 107)', '0px', '32px']);
  expect(await look('#dark')).toEqual([green, '9px', '50px']);
  expect(await look('#light')).toEqual([red, '9px', '40px']);
  expect(await tab.evaluate('made')).toEqual(createTheme({ brand: 'teal' }));
  await tab.close();
  await site.close();
});

async function tailwind(css: string, utilities: string[]): Promise<string> {
  return (await compile(`@import 'tailwindcss'; ${css}`, { base: app.root, onDependency() {} })).build(utilities);
}

describe('shadcn.css', () => {
  const variables = `:root { --primary: ${red}; --radius: 10px } .dark { --primary: ${green} }`;
  const inline =
    '@theme inline { --color-primary: var(--primary); --radius-md: calc(var(--radius) - 2px) } a { color: var(--color-primary) }';

  test("gives Sidebar the app's sidebar colours, and leaves it its own where there are none", async () => {
    await load(tokens, read('dist/shadcn.css'), `:root { --sidebar: ${red} } .dark { --sidebar: ${green} }`);
    expect([await color('', '--sidebar-bg'), await color('> .dark', '--sidebar-bg')]).toEqual([red, green]);
    expect(await color('', '--sidebar-color')).toBe(blue);
  });

  test.each(['alone', 'beside @theme inline'])("follows the app's variables %s", async (kind) => {
    await load(tokens);
    const standard = await color('.dark', '--color-info');
    const css =
      kind === 'alone'
        ? read('dist/shadcn.css') + variables
        : await tailwind(`@import 'lacquer-ui/shadcn.css'; ${inline} ${variables}`, ['bg-primary']);
    for (const order of [
      [css, tokens],
      [tokens, css],
    ]) {
      await load(...order);
      expect([await color(''), await color('.dark'), await color('> .dark')]).toEqual([red, green, green]);
      expect(await color('> .dark', '--color-info')).toBe(standard);
      expect(await at('>', 'border-radius', 'var(--radius-md)')).toBe('8px');
    }
  });
});

test('tailwind.css gives utilities that follow nested themes', async () => {
  const cases = [
    ['> .brand > .bg-primary', 'background-color', red],
    ['> .brand > .dark > .bg-primary', 'background-color', green],
    ['> .brand > .rounded-md', 'border-radius', '9px'],
    ['> .rounded-md', 'border-radius', '6px'],
    ['> .brand > .h-size-md', 'height', '50px'],
    ['> density=compact > .p-4', 'padding', '12px'],
    ['> .text-md', 'line-height', '24px'],
    ['> .font-regular', 'font-weight', '400'],
    ['> .font-medium', 'font-weight', '500'],
    ['> .border-md', 'border-top-width', '2px'],
    ['> .duration-fast', 'transition-duration', '0.1s'],
    ['> .z-popup', 'z-index', '2000'],
    ['> .opacity-disabled', 'opacity', '0.5'],
    ['> .scale-popup', 'scale', '0.96'],
    ['> .max-w-md', 'max-width', '448px'],
    ['>', 'font-family', expect.stringContaining('Segoe UI')],
  ];
  const utilities = cases.map(([path]) => path.split('.').at(-1));
  await load(
    await tailwind("@import 'lacquer-ui/tailwind.css';", utilities),
    themeToCss(brand, { selector: '.brand' }),
  );
  for (const [path, property, value] of cases) expect([path, await at(path, property)]).toEqual([path, value]);
});
