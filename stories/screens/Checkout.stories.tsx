import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import CheckoutScreen from './checkout/Checkout.tsx';

/** A checkout that suits a phone: drawers, a date and a one-time code. */
const meta: Meta = { title: 'Screens/Checkout', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** No text message is sent: the drawer shows the code. */
export const Checkout: StoryObj = { render: () => <CheckoutScreen /> };

export const DrawerOpen: StoryObj = { ...Checkout, play: open('click', ['drawer-trigger', 'drawer-popup']) };
