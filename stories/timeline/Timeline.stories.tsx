import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Events in order, joined by a line. */
const meta: Meta = { title: 'Components/Timeline', parameters: { family: 'timeline', otherNames: ['activity feed'] } };

export default meta;

/** An indicator is a dot, an icon or an avatar. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
