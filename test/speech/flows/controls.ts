import { flow, step, type Flows } from '../flow.ts';

export const controls: Flows = {
  'button-loading': flow('Saving', step('Tab'), step('Return'), step('Tab'), step('shift+Tab')),
  'form-submit': flow('Required', step('Tab Tab Tab Tab'), step('Return'), step('Tab'), step('shift+Tab')),
  'form-enter': flow('Required', step('Tab'), step('Return'), step('Return')),
  'field-error': flow('Validated', step('Tab'), step('1'), step('Tab 1'), step('Tab')),
  select: flow('select/Basic', step('Tab'), step('Return'), step('Down'), step('Return'), step('Return'), step('Escape')),
  combobox: flow('combobox/Basic', step('Tab'), step('a n'), step('z'), step('z'), step('BackSpace BackSpace'), step('Down'), step('Return')),
  'combobox-chips': flow('combobox/Multiple', step('Tab'), step('s e'), step('Down'), step('Return'), step('BackSpace'), step('Left'), step('BackSpace')),
  'number-field': flow('number-field/Basic', step('Tab'), step('Up'), step('Up'), step('Down')),
  'otp-field': flow('otp-field/Basic', step('Tab'), step('4')),
  'date-field': flow('date-field/Basic', step('Tab'), step('Up'), step('Tab')),
  'date-picker': flow('date-picker/Basic', step('Tab'), step('Tab'), step('Tab Tab'), step('Return'), step('Right'), step('Return')),
  checkbox: flow('checkbox/Basic', step('Tab'), step('space')),
  switch: flow('switch/Basic', step('Tab'), step('space')),
  'radio-group': flow('radio-group/Basic', step('Tab'), step('Up')),
  slider: flow('slider/Basic', step('Tab'), step('Right')),
  'toggle-group': flow('toggle-group/Basic', step('Tab'), step('space')),
  'copy-button': flow('copy-button/Basic', step('Tab'), step('Return'), step('Tab'), step('Return')),
};
