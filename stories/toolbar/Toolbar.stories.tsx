import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A row of controls that is one tab stop. Arrow keys move within it. */
const meta: Meta = { title: 'Components/Toolbar', parameters: { family: 'toolbar', otherNames: ['action bar'] } };

export default meta;

/** A `ToggleGroup` joins in as it is. For a popup, write `<MenuTrigger render={<ToolbarButton />}>`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
