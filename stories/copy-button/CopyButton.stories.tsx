import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Copies text, then shows and announces whether it could. It also works in a modal, and on a page served over plain HTTP. */
const meta: Meta = { title: 'Components/CopyButton', parameters: { family: 'copy-button', otherNames: ['clipboard'] } };

export default meta;

/** Without a label it is an icon. `value` may be a function, which may be async. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
