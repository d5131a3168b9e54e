import type { Meta, StoryObj } from '@storybook/react-vite';
import DashboardScreen from './dashboard/Dashboard.tsx';

/** A dashboard: stats, charts and a table, for a period that you choose. */
const meta: Meta = { title: 'Screens/Dashboard', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** The figures are made up. "Export" saves the table as CSV. */
export const Dashboard: StoryObj = { render: () => <DashboardScreen /> };
