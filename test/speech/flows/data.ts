import { flow, step, type Flows } from '../flow.ts';

const tabs = (count: number): string => Array(count).fill('Tab').join(' ');

export const data: Flows = {
  'table-search': flow('Orders', step('Tab', 'Search entry'), step('i t o', '1 result')),
  'table-sort': flow(
    'Orders',
    step(tabs(3), 'Orders', 'table with 4 rows 3 columns'),
    step('Tab', 'Customer push button'),
    step('Return', 'Sorted by Customer, ascending'),
    step('Return', 'Sorted by Customer, descending'),
  ),
  'table-selection': flow(
    'Orders',
    step(tabs(3), 'Select all shown check box not checked'),
    step('space', '3 selected'),
    step(tabs(5), 'Select Brightwater check box checked'),
    step('space', 'not checked'),
  ),
  tree: flow(
    'tree/Basic',
    step('Tab', 'Files tree', 'Guidelines.pdf', 'level 2'),
    step('Down Down', 'Research', 'collapsed', 'level 1'),
    step('Right', 'expanded'),
    step('space', 'selected'),
  ),
  chart: flow(
    'chart/Basic',
    step('Tab', 'January 2026, Revenue: $18,600, Costs: $14,200'),
    step('Insert+a', 'Focus mode'),
    step('Right', 'February 2026, Revenue: $22,400'),
  ),
};
