import type { Page } from 'playwright';
import { flow, step, type Flows } from '../flow.ts';

const otherErrors = ['Enter your street', 'Enter your town'];

/** The system's file dialog is no part of the page. */
const choose = (name: string, mimeType: string) =>
  function choose(page: Page) {
    return page.setInputFiles('input[type="file"]', { name, mimeType, buffer: Buffer.from('text') });
  };

export const controls: Flows = {
  'button-loading': flow('Saving', step('Tab', 'Save push button'), step('Return', 'Loading')),
  'copy-button': flow(
    'copy-button/Basic',
    step('Tab', 'Copy the command'),
    step('Return', 'Copied'),
    step('Tab', 'Copy number'),
    step('Return', 'Copied'),
  ),
  'form-submit': flow(
    'Required',
    step('Tab Tab Tab Tab', 'Send'),
    { ...step('Return', 'Name entry', 'invalid', 'Enter your name'), never: otherErrors },
    step('Tab', 'Street entry', 'Enter your street'),
  ),
  'form-enter': flow('Required', step('Tab', 'Name entry required'), {
    ...step('Return', 'Enter your name'),
    never: otherErrors,
  }),
  'form-server': flow('Refused', step('Tab Tab Tab', 'Send'), {
    ...step('Return', 'Code entry', 'This code has expired'),
    never: ['deliver'],
  }),
  'field-error': flow(
    'Validated',
    step('Tab', 'Name entry'),
    step('1', 'Use letters only'),
    step('Tab', 'Town entry'),
    step('1 Tab', 'End', 'Use letters only'),
  ),
  select: flow(
    'select/Basic',
    step('Tab', 'Role combo box', 'Choose a role'),
    step('Return', '4 items', 'Viewer'),
    step('Down', 'Commenter'),
    step('Return', 'Role combo box', 'Commenter'),
  ),
  combobox: flow(
    'combobox/Basic',
    step('Tab', 'Language editable combo box'),
    step('z', 'No results'),
    step('BackSpace a n', '2 results'),
    step('Down', 'German'),
    step('Return', 'Language', 'German'),
  ),
  'combobox-chips': flow(
    'combobox/Multiple',
    step('Tab', 'Labels editable combo box'),
    step('s e', '1 result'),
    step('Down', 'Security'),
    step('Return', 'Added Security'),
    step('BackSpace', 'Removed Security'),
  ),
  'tags-input': flow(
    'tags-input/Basic',
    step('Tab', 'Topics'),
    step('q a Return', 'Added qa'),
    step('BackSpace', 'Removed qa'),
  ),
  'number-field': flow('number-field/Basic', step('Tab', 'Seats Number field 5'), step('Up', '6'), step('Up', '7')),
  'otp-field': flow('otp-field/Basic', step('Tab', 'Verification code entry', 'ending in 42'), {
    ...step('4', 'Character 2 of 6'),
    never: ['ending in 42'],
  }),
  'password-input': flow(
    'password-input/Basic',
    step('Tab', 'Password password text'),
    step('Tab', 'Show password'),
    step('Return shift+Tab', 'password text correct horse'),
  ),
  'file-upload': flow(
    'file-upload/Basic',
    step(choose('taxi.pdf', 'application/pdf'), 'Added taxi.pdf'),
    step(choose('notes.txt', 'text/plain'), 'notes.txt is not an accepted type'),
    step('Tab', 'Up to four images', 'notes.txt is not an accepted type'),
  ),
  'color-picker': flow(
    'color-picker/Basic',
    step('Tab', 'Choose color', 'Brand color'),
    step('Return', 'Brand color dialog', 'Saturation: 84%'),
    step('Right', 'Saturation: 85%'),
    step('Escape', 'Choose color collapsed'),
    step('Tab', 'Brand color entry #'),
  ),
  'date-field': flow('date-field/Basic', step('Tab', 'Date of birth', 'month', 'passport'), step('Up', 'December'), {
    ...step('Tab', 'day', '23'),
    never: ['Date of birth'],
  }),
  'date-picker': flow(
    'date-picker/Basic',
    step('Tab', 'Due date', 'month'),
    step('Tab Tab Tab', 'Choose date'),
    step('Return', 'April 15, 2026'),
    step('Right', 'April 16, 2026'),
    { ...step('Return', 'April 16, 2026', 'Choose date'), inAnyOrder: true },
  ),
  checkbox: flow(
    'checkbox/Basic',
    step('Tab', 'new releases check box checked', 'About once a month'),
    step('space', 'not checked'),
  ),
  switch: flow('switch/Basic', step('Tab', 'Automatic backups switch on'), step('space', 'off')),
  'radio-group': flow(
    'radio-group/Basic',
    step('Tab', 'Billing period', 'Yearly', 'selected radio button'),
    step('Up', 'Monthly'),
  ),
  rating: flow('rating/Basic', step('Tab', 'How was your stay?', '3 of 5 stars'), step('Right', '4 of 5 stars')),
  slider: flow('slider/Basic', step('Tab', 'Volume panel', 'horizontal slider 60'), step('Right', '61')),
  'toggle-group': flow('toggle-group/Basic', step('Tab', 'Period', 'Day toggle button not pressed'), {
    ...step('space', 'pressed'),
    never: ['not'],
  }),
};
