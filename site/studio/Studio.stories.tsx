import type { Meta, StoryObj } from '@storybook/react-vite';
import { Studio } from './Studio.tsx';

/** Makes a theme from a preset, a brand colour or design files. */
const meta: Meta = {
  title: 'Theme studio',
  tags: ['!autodocs'],
  parameters: { themed: false, a11y: { disable: true } },
};

export default meta;

/** Shared links name this story's id. */
export const ThemeStudio: StoryObj = {
  name: 'Theme studio',
  render: (_args, { globals: { scheme, direction, density } }) => <Studio globals={{ scheme, direction, density }} />,
};
