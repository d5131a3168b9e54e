import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A figure with its label and its trend, for dashboards. */
const meta: Meta = {
  title: 'Components/Stat',
  parameters: { family: 'stat', otherNames: ['statistic', 'metric', 'KPI'] },
};

export default meta;

/** Where less is better, give the trend a `variant`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
