import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A link in the font of the text around it. For a router's, write `render={<RouterLink to="/pricing" />}`. */
const meta: Meta = { title: 'Components/Link', parameters: { family: 'link', otherNames: ['anchor', 'hyperlink'] } };

export default meta;

/** Keep the underline in running text. `underline="hover"` is for lists and tables. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
