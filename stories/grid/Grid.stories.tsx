import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import AsManyAsFitExample from './examples/AsManyAsFit.tsx';

/** Lays its children out in columns, by the width of the window or by its own. */
const meta: Meta = {
  title: 'Components/Grid',
  parameters: { family: 'grid', otherNames: ['simple grid', 'columns', 'row', 'col'] },
};

export default meta;

/** `columns` takes a value from each width upwards. A `span` never exceeds the columns that there are. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `minColumnWidth` follows the room that the grid has, so it suits a panel or a dialog. */
export const AsManyAsFit: StoryObj = { render: () => <AsManyAsFitExample /> };
