import { flow, step, type Flows } from '../flow.ts';

export const popups: Flows = {
  tooltip: flow('tooltip/Basic', step('Tab', 'Watch push button', 'Get an email for each reply')),
  'tooltip-delegate': flow(
    'Delegate',
    step('Tab', 'Archive', 'Hides it from the list'),
    step('Tab', 'Pin', 'Keeps it at the top'),
  ),
  hint: flow('hint/Basic', step('Tab', 'Archive', 'Hides it from the list'), step('Tab', 'Share')),
  toggletip: flow(
    'toggletip/Basic',
    step('Tab', 'About fees collapsed'),
    step('Return', 'The fee pays for card processing'),
  ),
  menu: flow(
    'menu/Basic',
    step('Tab', 'Document collapsed', 'opens menu'),
    step('Return', 'Document menu', 'Rename F2'),
    step('Down', 'Duplicate Ctrl+D'),
  ),
  dialog: flow('dialog/Basic', step('Tab', 'Publish collapsed', 'opens dialog'), step('Return', 'Close push button')),
  toast: flow('toast/Basic', step('Tab', 'Archive'), step('Return', 'Conversation archived', 'Undo')),
  'command-palette': flow(
    'command-palette/Basic',
    step('Tab', 'Commands Ctrl+K'),
    step('Return', 'New issue Ctrl+I'),
    step('r o a', '1 result'),
    step('z', 'No results'),
  ),
};
