import { createElement } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons, types } from 'storybook/manager-api';
import { create, type ThemeVars } from 'storybook/theming';
import { Search } from '../site/search/Search.tsx';
import '../site/studio/manager.ts';

// Storybook computes with its colours and reads only hex, so these restate the nearest tokens.
const palettes = {
  light: { page: '#ffffff', side: '#f8f9fb', border: '#e0e2e6', text: '#15181f', muted: '#5e636e', accent: '#3b57d0' },
  dark: { page: '#0f1115', side: '#15171c', border: '#2b2e35', text: '#eef0f4', muted: '#a0a5af', accent: '#8ba4ff' },
};

function brand(base: keyof typeof palettes): ThemeVars {
  const { page, side, border, text, muted, accent } = palettes[base];
  return create({
    base,
    brandTitle: `<span style="display: flex; align-items: center; gap: 10px; font-size: 17px; font-weight: 600">
      <img src="./favicon.svg" alt="" width="26" height="26">Lacquer</span>`,
    brandUrl: './',
    brandTarget: '_self',
    fontBase: "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif",
    colorPrimary: accent,
    colorSecondary: accent,
    appBg: side,
    appContentBg: page,
    appPreviewBg: page,
    appBorderColor: border,
    appBorderRadius: 6,
    textColor: text,
    textMutedColor: muted,
    barBg: page,
    barTextColor: muted,
    barHoverColor: accent,
    barSelectedColor: accent,
    inputBg: page,
    inputBorder: border,
    inputTextColor: text,
    inputBorderRadius: 6,
  });
}

addons.setConfig({
  theme: brand('light'),
  // The studio needs the whole height.
  layoutCustomisations: { showPanel: ({ storyId }, shown) => shown && !storyId?.startsWith('theme-studio--') },
});

addons.register('lacquer/search', () => {
  addons.add('lacquer/search', { type: types.TOOL, title: 'Search', render: () => createElement(Search) });
});

addons.register('lacquer/scheme', (api) => {
  const device = matchMedia('(prefers-color-scheme: dark)');
  let scheme = 'light';
  let shown = 'light';
  function follow(): void {
    const base = scheme === 'dark' || (scheme === 'system' && device.matches) ? 'dark' : 'light';
    if (base !== shown) api.setOptions({ theme: brand(base) });
    shown = base;
  }
  device.addEventListener('change', follow);
  api.on(GLOBALS_UPDATED, ({ globals }) => {
    scheme = globals.scheme;
    follow();
  });
});
