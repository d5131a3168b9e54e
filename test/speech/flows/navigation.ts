import { flow, step, type Flows } from '../flow.ts';

export const navigation: Flows = {
  tabs: flow(
    'tabs/Line',
    step('Tab', 'Overview page tab'),
    step('Right', 'Activity page tab'),
    step('Return Tab', 'Nine issues were closed'),
  ),
  accordion: flow(
    'accordion/Basic',
    step('Tab', 'How long is the trial? expanded', 'heading level 3'),
    step('Return', 'collapsed'),
  ),
  sidebar: flow(
    'sidebar/Basic',
    step('Tab', 'navigation Workspace', 'Search'),
    step('Tab', 'Inbox 12 link'),
    step('Tab Tab', 'Planning', 'Projects expanded'),
    step('Tab Tab Tab Tab Tab Tab', 'Toggle sidebar expanded'),
    step('Return', 'collapsed'),
    step('shift+Tab', 'Ada Okafor link'),
  ),
  pagination: flow('pagination/Basic', step('Tab', 'navigation Pagination', 'Previous page'), step('Tab', 'Page 1')),
  carousel: flow(
    'carousel/Basic',
    step('Tab', 'What is new carousel'),
    step('Tab Tab Tab', 'Next slide'),
    step('Return', 'Slide 2 of 3'),
  ),
  stepper: flow('stepper/Basic', step('Tab', '4 items', 'Complete Basket'), step('Tab', '2 Address')),
  resizable: flow('resizable/Basic', step('Tab', 'splitter Resize the files')),
};
