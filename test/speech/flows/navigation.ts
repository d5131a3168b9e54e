import { flow, step, type Flows } from '../flow.ts';

export const navigation: Flows = {
  tabs: flow('tabs/Line', step('Tab'), step('Right'), step('Return'), step('Tab')),
  accordion: flow('accordion/Basic', step('Tab'), step('Return')),
  sidebar: flow(
    'sidebar/Basic',
    step('Tab'),
    step('Tab'),
    step('Tab Tab'),
    step('Tab'),
    step('Tab Tab Tab Tab Tab'),
    step('Return'),
    step('shift+Tab'),
  ),
  pagination: flow('pagination/Basic', step('Tab'), step('Tab'), step('Return')),
  carousel: flow('carousel/Basic', step('Tab'), step('Tab'), step('Tab'), step('Return')),
  stepper: flow('stepper/Basic', step('Tab'), step('Tab')),
  resizable: flow('resizable/Basic', step('Tab'), step('Right')),
};
