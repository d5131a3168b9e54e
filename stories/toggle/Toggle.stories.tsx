import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A button that stays pressed until it is pressed again. */
const meta: Meta = { title: 'Components/Toggle', parameters: { family: 'toggle', otherNames: ['toggle button'] } };

export default meta;

/** Keep the label the same in both states: screen readers say which it is in. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `pressed` and `onPressedChange` keep it in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
