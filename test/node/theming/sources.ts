import { studio, token } from './load.ts';

/** One theme, which each source below writes in its own way. */
export const light = { fill: '#1d5c96', label: '#ffffff', page: '#f5f8fb', text: '#17222d', ink: '#174a79' };
export const dark = { fill: '#85bdf0', label: '#0b2033', page: '#131b23', text: '#e6edf4', ink: '#a9d1f7' };
type Colors = typeof light;

const rule = (selector: string, values: Record<string, string>, extra = ''): string =>
  `${selector} {\n${extra}${Object.entries(values)
    .map(([name, value]) => `  --${name}: ${value};\n`)
    .join('')}}\n`;
const map = <Value>(values: Record<string, string>, make: (value: string) => Value) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, make(value)]));
const tokens = (values: Record<string, string>) => map(values, (value) => token(value));
const both = <Value>(make: (colors: Colors) => Value) => ({ light: make(light), dark: make(dark) });
const rgb = (hex: string, top = 1) =>
  Object.fromEntries([...'rgb'].map((key, at) => [key, (parseInt(hex.slice(1 + at * 2, 3 + at * 2), 16) / 255) * top]));

const shadcn = (c: Colors) => ({
  background: c.page,
  foreground: c.text,
  primary: c.fill,
  'primary-foreground': c.label,
});
const daisy = (c: Colors) => ({
  'color-base-100': c.page,
  'color-base-content': c.text,
  'color-primary': c.fill,
  'color-primary-content': c.label,
  'color-accent': '#f97316',
  border: '1px',
});
const primer = (c: Colors) => ({
  'bgColor-default': c.page,
  'fgColor-default': c.text,
  'fgColor-accent': c.ink,
  'bgColor-accent-muted': `${c.fill}22`,
  'bgColor-accent-emphasis': c.fill,
  'fgColor-onEmphasis': c.label,
});
const polaris = (c: Colors) => ({
  'q-color-bg': c.page,
  'q-color-text': c.text,
  'q-color-text-brand': c.ink,
  'q-color-bg-fill-brand': c.fill,
  'q-color-text-brand-on-bg-fill': c.label,
});
const bootstrap = (c: Colors) => ({
  'zz-primary': c.fill,
  'zz-primary-text-emphasis': c.ink,
  'zz-body-bg': c.page,
  'zz-body-color': c.text,
});
const fluent = (c: Colors) => ({
  colorNeutralBackground1: c.page,
  colorNeutralForeground1: c.text,
  colorBrandForeground1: c.ink,
  colorBrandBackgroundHover: c.ink,
  colorBrandBackground: c.fill,
});
const carbon = (c: Colors) => ({
  background: c.page,
  'text-primary': c.text,
  'link-primary': c.ink,
  'button-primary': c.fill,
});
const plain = (c: Colors) => ({ primary: c.fill, background: c.page });
const scale = (c: Colors) => ({
  'x-color-primary-100': c.page,
  'x-color-primary-600': c.fill,
  'x-color-neutral-0': c.page,
});
const plugin = (mode: string, c: Colors) =>
  map(plain(c), (value) => ({
    ...studio(`${value}ff`),
    extensions: { 'org.lukasoppermann.figmaDesignTokens': { mode } },
  }));
const other = { ...light, fill: '#9f1239' };

/** Files with both schemes, by name. */
export const twoSchemes: Record<string, unknown> = {
  'plugin.css':
    rule('@plugin "daisyui/theme"', daisy(light), '  name: "reef";\n  color-scheme: "light";\n') +
    rule('@plugin "daisyui/theme"', daisy(dark), '  name: "trench";\n  color-scheme: "dark";\n'),
  'data-theme.css':
    rule(':root, :root:has(input[value=reef]:checked), [data-theme=reef]', daisy(light), '  color-scheme: light;\n') +
    rule('[data-theme=night]', daisy({ ...dark, fill: '#fda4af' }), '  color-scheme: dark;\n') +
    rule('[data-theme=dark]', daisy(dark), '  color-scheme: dark;\n'),
  'light-dark.css': rule(':root', {
    sea: light.fill,
    primary: `light-dark(var(--sea), ${dark.fill})`,
    background: `light-dark(${light.page}, ${dark.page})`,
  }),
  'dark-by-default.css': rule(':root', shadcn(dark)) + rule(":root[data-theme='light']", shadcn(light)),
  'bem.css': rule(':root', shadcn(light)) + rule('.theme--dark', shadcn(dark)),
  'any-class.css': rule(':root', shadcn(light)) + rule('.midnight', shadcn(dark)),
  'slash-comments.css':
    rule(':root', shadcn(light), "  // Don't edit {\n") + rule('.dark', shadcn(dark), '  // Night\n'),
  'property-first.css':
    rule('[data-color-mode=light][data-light-theme=light]', primer(light)) +
    rule('[data-color-mode=dark][data-dark-theme=dark_dimmed]', primer({ ...dark, page: '#252c35' })) +
    rule('[data-color-mode=dark][data-dark-theme=dark]', primer(dark)),
  'prefixed-fills.css': rule(':root, .q-theme-light', polaris(light)) + rule('.q-theme-dark-beta', polaris(dark)),
  'prefixed-body.css':
    rule(':root, [data-zz-theme=light]', bootstrap(light)) +
    rule('.navbar-dark', { 'zz-primary': 'red' }) +
    rule('[data-zz-theme=dark]', bootstrap(dark)),
  'scales.css': rule(':root', scale(light)) + rule('.x-theme-dark', scale(dark)),
  'endings.scss': `$color-primary-light: ${light.fill};\n$color-primary-dark: ${dark.fill};\n$body-bg: ${light.page};\n$body-bg-dark: ${dark.page};\n`,
  'maps.scss': Object.entries({ chalk: light, coal: dark })
    .map(([name, c]) => `$${name}: (\n  background: ${c.page},\n  'button-primary': ${c.fill},\n) !default;\n`)
    .join(''),
  'theme-objects.json': { lightTheme: fluent(light), darkTheme: fluent(dark) },
  'role-first.tokens.json': both((c) =>
    tokens({
      'background-base-color': c.page,
      'icon-color-primary-default': c.text,
      'accent-content-color-default': c.ink,
      'accent-color-900': c.ink,
      'accent-background-color-default': c.fill,
    }),
  ),
  'platform.tokens.json': both((c) => ({
    color: tokens({ systemBlue: c.fill, tintColor: '{color.systemBlue}', systemBackground: c.page, label: c.text }),
  })),
  'contexts.resolver.json': {
    resolutionOrder: [{ default: 'chalk', contexts: { k90: [tokens(carbon(dark))], chalk: [tokens(carbon(light))] } }],
  },
  'shared-white.json': {
    global: { colors: { background: studio('#ffffff') } },
    light: { background: studio(light.page), primary: studio(light.fill) },
    dark: { surface: { page: studio(dark.page) }, primary: studio(dark.fill) },
    $themes: [],
  },
  'two-brands.json': {
    ...Object.fromEntries(
      Object.entries({ reef: light, ruby: other }).flatMap(([brand, c]) => [
        [`${brand}/core`, { [brand]: studio(c.fill) }],
        [`${brand}/light`, { primary: studio(`{${brand}}`), background: studio(c.page) }],
        [`${brand}/dark`, map(plain(dark), (value) => studio(value))],
      ]),
    ),
    $themes: ['Reef Light', 'Reef Dark', 'Ruby Light', 'Ruby Dark'].map((name) => {
      const [brand, scheme] = name.toLowerCase().split(' ');
      return { name, selectedTokenSets: { [`${brand}/core`]: 'source', [`${brand}/${scheme}`]: 'enabled' } };
    }),
  },
  'registry.json': {
    items: Object.entries({ Reef: light, Ruby: other }).map(([title, c]) => ({
      title,
      cssVars: { light: shadcn(c), dark: shadcn(dark) },
    })),
  },
  'figma-rest.json': {
    meta: {
      variableCollections: {
        a: {
          id: 'a',
          name: 'Brand',
          defaultModeId: '1',
          modes: [
            { modeId: '2', name: 'Ruby' },
            { modeId: '1', name: 'Reef' },
          ],
        },
        b: {
          id: 'b',
          name: 'Theme',
          modes: [
            { modeId: '3', name: 'Light' },
            { modeId: '4', name: 'Dark' },
          ],
        },
      },
      variables: {
        x: {
          id: 'x',
          name: 'hue/700',
          variableCollectionId: 'a',
          valuesByMode: { 1: rgb(light.fill), 2: rgb(other.fill) },
        },
        y: {
          id: 'y',
          name: 'color/primary',
          variableCollectionId: 'b',
          valuesByMode: { 3: { type: 'VARIABLE_ALIAS', id: 'x' }, 4: rgb(dark.fill) },
        },
        z: {
          id: 'z',
          name: 'color/background',
          variableCollectionId: 'b',
          valuesByMode: { 3: rgb(light.page), 4: rgb(dark.page) },
        },
      },
    },
  },
  'figma-collections.json': {
    collections: [
      { name: 'Base', modes: ['Value'], variables: [{ name: 'sea/700', values: { Value: light.fill } }] },
      {
        name: 'Theme',
        modes: ['Light', 'Dark'],
        variables: [
          { name: 'primary', values: { Light: '{sea/700}', Dark: dark.fill } },
          { name: 'background', values: { Light: light.page, Dark: dark.page } },
        ],
      },
    ],
  },
  'figma-modes.json': {
    collections: [
      { name: 'Base', modes: [{ name: 'Mode 1', variables: [{ name: 'primary', value: light.fill }] }] },
      {
        name: 'Theme',
        modes: Object.entries({ Light: light, Dark: dark }).map(([name, c]) => ({
          name,
          variables: [
            { name: 'primary', value: c === light ? { collection: 'Base', name: 'primary' } : c.fill },
            { name: 'background', value: rgb(c.page, 255) },
          ],
        })),
      },
    ],
  },
  'figma-by-name.json': [{ Theme: { modes: both((c) => tokens(plain(c))) } }],
  'figma-plugin.json': {
    'app colors': { 'light mode': plugin('Light mode', light), 'dark mode': plugin('Dark mode', dark) },
  },
  'mixins.scss': rule('@mixin light-theme', plain(light)) + rule('@mixin dark-theme', plain(dark)),
  'old-studio.json': { version: '1', values: both((c) => map(plain(c), (value) => studio(value))) },
  'color-schemes.json': {
    colorSchemes: both((c) => ({
      palette: { primary: { main: c.fill, light: c.ink, dark: c.ink }, background: { default: c.page } },
    })),
  },
  'modes-on-tokens.json': {
    primary: { ...token(light.fill), $extensions: { mode: both((c) => c.fill) } },
    background: { sets: both((c) => ({ value: c.page })) },
  },
};

/** Files with only a light scheme. */
export const lightOnly: Record<string, unknown> = {
  'text-brand.tokens.json': {
    background: token(light.page),
    text: tokens({ primary: light.text, brand: light.ink }),
    fill: tokens({ brand: light.fill }),
  },
  'style-dictionary.json': {
    color: {
      base: { sea: { value: light.fill } },
      brand: { primary: { value: '{color.base.sea.value}' } },
      background: { page: { value: light.page, comment: 'Behind all' } },
    },
  },
  'stale-alias.tokens.json': { ...tokens(plain(light)), promo: { badge: token('{palette.gone}') } },
  'variables.scss': `// Don't edit\n$sea: ${light.fill};\n$all: ("fog": ${light.page});\n$primary: $sea !default;\n$primary: red !default;\n$body-bg: map-get($all, "fog");\n$link-hover: darken($primary, 10%);\n@mixin x { $primary: blue; }\n`,
  'variables.less': `@import (less) "a";\n@sea: ${light.fill}; // it's blue\n@primary-color: @sea;\n@body-background: ${light.page};\n.m() { @primary-color: red; }\n`,
};

/** Files that name no role. */
export const palettes: Record<string, unknown> = {
  'props.css': rule(':where(html)', {
    'font-sans': 'serif',
    'gray-0': light.page,
    'sea-6': light.fill,
    'sea-12': light.text,
  }),
  'palette.tokens.json': { color: tokens({ systemBlue: light.fill, systemGray: '#777777' }) },
  'steps.css':
    rule(':root, .light', { 'sea-1': light.page, 'sea-9': light.fill }) +
    rule('.dark', { 'sea-1': dark.page, 'sea-9': dark.fill }),
};
