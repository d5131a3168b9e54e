import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import LoadingExample from './examples/Loading.tsx';

/** A search field with an icon, a cross that empties it, and a loading state. */
const meta: Meta = {
  title: 'Components/SearchInput',
  parameters: { family: 'search-input', otherNames: ['search field', 'search box', 'search bar'] },
};

export default meta;

/** The cross shows while there is text. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the text in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** While `loading`, a spinner takes the icon’s place. */
export const Loading: StoryObj = { render: () => <LoadingExample /> };
