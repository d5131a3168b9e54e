import { flow, step, type Flows } from '../flow.ts';

export const popups: Flows = {
  tooltip: flow('tooltip/Basic', step('Tab')),
  'tooltip-delegate': flow('Delegate', step('Tab'), step('Tab')),
  hint: flow('hint/Basic', step('Tab'), step('Tab')),
  toggletip: flow('toggletip/Basic', step('Tab'), step('Return')),
  menu: flow('menu/Basic', step('Tab'), step('Return'), step('Down'), step('Escape')),
  dialog: flow('dialog/Basic', step('Tab'), step('Return'), step('Escape')),
  confirm: flow('confirm/Basic', step('Tab'), step('Return'), step('Escape')),
  toast: flow('toast/Basic', step('Tab'), step('Return')),
  'command-palette': flow('command-palette/Basic', step('Tab'), step('Return'), step('r o'), step('z'), step('Escape')),
};
