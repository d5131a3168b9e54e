import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A time as “5 minutes ago”, in the theme’s locale. All on a page share one timer, and a server’s HTML hydrates as it is. */
const meta: Meta = {
  title: 'Components/RelativeTime',
  parameters: { family: 'relative-time', otherNames: ['time ago', 'timestamp'] },
};

export default meta;

/** `format` shortens it, `maxDays` gives way to the date, and children stand in for a missing time. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
