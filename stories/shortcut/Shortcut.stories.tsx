import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A shortcut, written as the user's platform writes it. It is a Kbd, and takes Kbd's variables. */
const meta: Meta = {
  title: 'Components/Shortcut',
  parameters: { family: 'shortcut', otherNames: ['hotkey', 'key binding'] },
};

export default meta;

/** `mod` is ⌘ on Apple's devices and Ctrl elsewhere. In a menu, give `keys` to `MenuItemShortcut`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
