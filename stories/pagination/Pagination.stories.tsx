import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import LinksExample from './examples/Links.tsx';

/** Moves between the pages of a long list. In a Server Component it cannot read a `Theme`, so translate it with `messages`. */
const meta: Meta = {
  title: 'Components/Pagination',
  parameters: { family: 'pagination', otherNames: ['pager', 'paginator'] },
};

export default meta;

/** The number of items stays the same, so the steps do not move under the pointer. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** With `getHref` the pages are links, and need no JavaScript. */
export const Links: StoryObj = { render: () => <LinksExample /> };
