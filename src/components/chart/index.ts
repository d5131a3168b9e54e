export * from './AreaChart.js';
export * from './BarChart.js';
export * from './DonutChart.js';
export * from './LineChart.js';
export type { ChartSeries } from './props.js';
