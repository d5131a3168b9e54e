import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ByWidthExample from './examples/ByWidth.tsx';

/** Lays its children out in a column or a row, evenly spaced. The gaps follow the density. */
const meta: Meta = {
  title: 'Components/Stack',
  parameters: { family: 'stack', otherNames: ['flex', 'group', 'HStack', 'VStack'] },
};

export default meta;

/** A column stretches its children, and a row centres them. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Each prop takes a value from each width of the window upwards. */
export const ByWidth: StoryObj = { render: () => <ByWidthExample /> };
