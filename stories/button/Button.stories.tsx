import type { Meta, StoryObj } from '@storybook/react-vite';
import VariantsExample from './examples/Variants.tsx';
import SizesExample from './examples/Sizes.tsx';
import IconsExample from './examples/Icons.tsx';
import LoadingExample from './examples/Loading.tsx';
import DisabledExample from './examples/Disabled.tsx';
import LinksExample from './examples/Links.tsx';

/** Starts an action. `ButtonLink` is a real link with the same look. */
const meta: Meta = {
  title: 'Components/Button',
  parameters: { family: 'button', otherNames: ['icon button', 'action icon', 'CTA'] },
};

export default meta;

/** `variant` sets the emphasis. Keep to one default button in a view. */
export const Variants: StoryObj = { render: () => <VariantsExample /> };

/** The heights are those of every other control. */
export const Sizes: StoryObj = { render: () => <SizesExample /> };

/** A button with only an icon needs an `aria-label`. */
export const Icons: StoryObj = { render: () => <IconsExample /> };

/** While `loading`, a button keeps its width and focus, and ignores a second press. */
export const Loading: StoryObj = { render: () => <LoadingExample /> };

/** A disabled button with a tooltip stays focusable, so that it can say why. */
export const Disabled: StoryObj = { render: () => <DisabledExample /> };

/** For a router's link, write `render={<Link to="/pricing" />}`. */
export const Links: StoryObj = { render: () => <LinksExample /> };
