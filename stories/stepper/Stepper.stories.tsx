import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import VerticalExample from './examples/Vertical.tsx';

/** Shows how far someone is through a task of several steps. */
const meta: Meta = { title: 'Components/Stepper', parameters: { family: 'stepper', otherNames: ['steps', 'wizard'] } };

export default meta;

/** With `onValueChange`, a step that has been reached is a button. With `getHref` it is a link. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** A step may have a description, and errors. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };
