import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import SchemesExample from './examples/Schemes.tsx';
import BrandExample from './examples/Brand.tsx';
import RightToLeftExample from './examples/RightToLeft.tsx';
import SchemeSwitchExample from './examples/SchemeSwitch.tsx';
import { SchemeDemo } from './SchemeDemo.tsx';
import { TokenSheet } from './TokenSheet.tsx';

/** Sets the scheme, direction, density, language and variables for a part of the page, and for every popup opened from it. No `Theme` is required. */
const meta: Meta = {
  title: 'Foundations/Theme',
  parameters: { family: 'global', otherNames: ['theme provider', 'dark mode', 'color scheme'] },
};

export default meta;

/** Light and dark nest, and a popup takes the scheme of its trigger. */
export const Schemes: StoryObj = {
  render: () => <SchemesExample />,
  play: open('hover', ['tooltip-trigger', 'tooltip-popup']),
};

/** A light, dark and system switch. Put it anywhere inside next-themes' `ThemeProvider`, which needs no options. */
export const SchemeSwitch: StoryObj = {
  render: () => (
    <SchemeDemo>
      <SchemeSwitchExample />
    </SchemeDemo>
  ),
};

/** `tokens` rebrands one section, dialogs included. */
export const Brand: StoryObj = {
  render: () => <BrandExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** `dir` mirrors the layout, and `messages` translates the built-in strings. */
export const RightToLeft: StoryObj = {
  render: () => <RightToLeftExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** Every global token, drawn with itself. */
export const Tokens: StoryObj = { tags: ['!dev', '!autodocs'], render: () => <TokenSheet /> };
