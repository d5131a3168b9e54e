import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** One option of a `RadioGroup`. Its variables fall back to the checkbox’s. */
const meta: Meta = {
  title: 'Components/Radio',
  parameters: { family: 'radio', otherNames: ['radio button', 'option button'] },
};

export default meta;

/** In a `FieldItem`, the label and description line up beside it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
