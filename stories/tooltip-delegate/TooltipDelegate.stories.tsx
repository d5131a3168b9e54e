import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import TableExample from './examples/Table.tsx';

/** One tooltip for every descendant that has `data-tooltip`. It renders a `Tooltip`, so the `--tooltip-*` variables style it. */
const meta: Meta = {
  title: 'Components/TooltipDelegate',
  parameters: { family: 'tooltip-delegate', otherNames: ['singleton tooltip'] },
};

export default meta;

/** The cells are plain elements: none has a component or a listener for its tooltip. */
export const Table: StoryObj = {
  render: () => <TableExample />,
  play: open('hover', ['button-root', 'tooltip-popup']),
};
