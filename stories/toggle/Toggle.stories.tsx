import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A button that stays pressed until it is pressed again. */
const meta: Meta = { title: 'Components/Toggle', parameters: { family: 'toggle' } };

export default meta;

/** Keep the label the same in both states: screen readers say which it is in. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
