import type { Meta, StoryObj } from '@storybook/react-vite';
import AreaExample from './examples/Area.tsx';
import BarExample from './examples/Bar.tsx';
import BasicExample from './examples/Basic.tsx';
import DonutExample from './examples/Donut.tsx';

/** Line, area, bar and donut charts on Recharts. For a trend in a cell, use `Sparkline`. */
const meta: Meta = {
  title: 'Components/Chart',
  parameters: { family: 'chart', otherNames: ['graph', 'plot', 'pie chart', 'column chart', 'recharts'] },
};

export default meta;

/** Dates and numbers follow the theme's locale. A missing value leaves a gap. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Recharts' own parts go in as children, and its props in `chartProps`, `tooltipProps` and the axes' props. */
export const Area: StoryObj = { render: () => <AreaExample /> };

/** Bars stand side by side, or `stacked`. Horizontal ones leave room for long labels. */
export const Bar: StoryObj = { render: () => <BarExample /> };

/** Each row is a slice. The hole shows the total, or `center`. */
export const Donut: StoryObj = { render: () => <DonutExample /> };
