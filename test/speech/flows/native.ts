import { flow, step, type Flows } from '../flow.ts';

/** Orca's own ways, heard with no Lacquer in the page. When one fails, a limit in docs/accessibility.md has gone. */
export const native: Flows = {
  'native-replaced-text': flow(
    `<input aria-label="Seats" value="5" onkeydown="if (event.key === 'ArrowUp') { this.value = 6; return false }">`,
    step('Tab', 'Seats'),
    step('Up', 'Selection deleted'),
  ),
  'native-busy': flow('<button onclick="this.ariaBusy = true">Save</button>', step('Tab', 'Save'), {
    ...step('Return'),
    never: ['busy'],
  }),
  'native-new-name': flow(
    `<button aria-label="Show" onclick="this.ariaLabel = 'Hide'"></button>`,
    step('Tab', 'Show'),
    { ...step('Return'), never: ['Hide'] },
  ),
  'native-file': flow(
    '<label for="file">Receipts</label><input id="file" type="file">',
    step('Tab', 'Receipts Receipts'),
  ),
  'native-dialog': flow(
    '<button onclick="this.nextSibling.showModal()">Open</button><dialog aria-labelledby="title"><h2 id="title">Publish?</h2><button>Close</button></dialog>',
    step('Tab', 'Open'),
    step('Return', 'Close push button'),
    { ...step('Escape'), never: ['Open'] },
  ),
  'native-current': flow('<a href="#atlas" aria-current="page">Atlas</a>', {
    ...step('Tab', 'Atlas link'),
    never: ['current'],
  }),
  'native-checked-row': flow(
    '<div role="tree" aria-label="Rights"><div role="treeitem" aria-checked="true" tabindex="0">Edit</div></div>',
    { ...step('Tab', 'Edit'), never: ['checked'] },
  ),
  'native-application': flow(
    `<div role="application" aria-label="Revenue" tabindex="0"
      onkeydown="if (event.key === 'ArrowRight') this.nextElementSibling.textContent = 'February'"><svg width="40" height="40"></svg></div>
    <p aria-live="polite">January</p>`,
    { ...step('Tab'), never: ['Revenue', 'Focus mode'] },
    { ...step('Right', 'J'), never: ['February'] },
  ),
};
