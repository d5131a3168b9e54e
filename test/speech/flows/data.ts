import { flow, step, type Flows } from '../flow.ts';

export const data: Flows = {
  'data-table': flow('Orders', ...Array.from({ length: 9 }, () => step('Tab'))),
  tree: flow('tree/Basic', step('Tab'), step('Down'), step('Down'), step('Right'), step('space')),
  'tree-checkboxes': flow('tree/Checkboxes', step('Tab'), step('Down'), step('space')),
  chart: flow('chart/Basic', step('Tab'), step('Right'), step('Right'), step('Tab')),
};
