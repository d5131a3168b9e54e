import { flow, step, type Flows } from '../flow.ts';

export const native: Flows = {
  'native-select': flow(
    '<label>Role <select><option>Viewer<option>Editor</select></label>',
    step('Tab'),
    step('space'),
    step('Down'),
    step('Return'),
  ),
  'native-number': flow('<label>Seats <input type="number" value="5"></label>', step('Tab'), step('Up'), step('Up')),
  'native-description': flow('<button title="Get an email">Watch</button>', step('Tab')),
};
