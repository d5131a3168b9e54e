import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { expect, expectTypeOf, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/autocomplete/Autocomplete.stories.tsx';
import Grid from '../../stories/autocomplete/examples/Grid.tsx';
import {
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
} from '../support/index.ts';
import {
  control,
  countries,
  describeListControl,
  listClosed,
  optionTexts,
  shownText,
  submitted,
} from '../support/lists.tsx';

const ui = (root?: object, input?: object, content?: object) => (
  <L.Autocomplete items={countries} {...root}>
    <L.AutocompleteInput {...input} />
    <L.AutocompleteContent {...content} />
  </L.Autocomplete>
);
const inList = (children) => ui({ open: true }, {}, { children });
const input = '[data-slot="autocomplete-input"]';

describeStories('autocomplete', stories);
describePopup('autocomplete-popup', ui({ open: true }));
describeConformance('autocomplete', {
  AutocompleteInput: {
    slot: 'autocomplete-input-group',
    refTo: input,
    restTo: input,
    slots: ['input', 'clear', 'trigger'],
    render: (props) => ui({ defaultValue: 'F' }, { withClear: true, withTrigger: true, ...props }),
  },
  AutocompleteContent: {
    slot: 'autocomplete-popup',
    slots: ['portal', 'positioner', 'list', 'empty', 'status'],
    render: (props) => ui({ open: true }, {}, props),
  },
  AutocompleteList: { slot: 'autocomplete-list', render: (props) => inList(<L.AutocompleteList {...props} />) },
  AutocompleteItem: { slot: 'autocomplete-item', render: (props) => inList(<L.AutocompleteItem {...props} />) },
  AutocompleteGroup: { slot: 'autocomplete-group', render: (props) => inList(<L.AutocompleteGroup {...props} />) },
  AutocompleteGroupLabel: {
    slot: 'autocomplete-group-label',
    render: (props) =>
      inList(
        <L.AutocompleteGroup>
          <L.AutocompleteGroupLabel {...props} />
        </L.AutocompleteGroup>,
      ),
  },
  AutocompleteRow: { slot: 'autocomplete-row', render: (props) => inList(<L.AutocompleteRow {...props} />) },
  AutocompleteSeparator: {
    slot: 'autocomplete-separator',
    render: (props) => inList(<L.AutocompleteSeparator {...props} />),
  },
});
describeListControl('autocomplete', {
  ui: (root, visible) => ui({ openOnInputClick: true, ...root }, { withTrigger: true, ...visible }),
  boxSlot: 'autocomplete-input-group',
  stores: 'label',
});

test('by keyboard: a suggestion fills the text, with no tick, and any other text stays', async () => {
  render(
    <form>
      {ui({ name: 'place' })}
      <button>Next</button>
    </form>,
  );
  await userEvent.tab();
  await userEvent.keyboard('fr');
  await expect.poll(optionTexts).toEqual(['France']);
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await listClosed();
  expect([shownText(), querySlot('autocomplete-item-indicator')]).toEqual(['France', null]);
  await userEvent.keyboard(', north{Tab}');
  await listClosed();
  expect(submitted('place')).toEqual(['France, north']);
});

test('mode="both" completes the text from the highlight', async () => {
  render(ui({ mode: 'both' }));
  await userEvent.type(control(), 'g');
  await findSlot('autocomplete-popup');
  await userEvent.keyboard('{ArrowDown}');
  await expect.poll(shownText).toBe('Germany');
  expect(optionTexts()).toEqual(['Germany', 'Ghana']);
});

test('with empty={null} the popup hides while nothing matches', async () => {
  render(ui({}, {}, { empty: null }));
  await userEvent.type(control(), 'g');
  expect(css(await findSlot('autocomplete-popup'), 'visibility')).toBe('visible');
  await userEvent.keyboard('z');
  await expect.poll(() => css(getSlot('autocomplete-popup'), 'visibility')).toBe('hidden');
});

test('rows of your own, with no items, never read as empty; a grid takes four arrows', async () => {
  render(<Grid />);
  await userEvent.click(getSlot('autocomplete-trigger'));
  expect((await findSlot('autocomplete-empty')).textContent).toBe('');
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowRight}{Enter}');
  await expect.poll(shownText).toBe('10:15');
});

test('the type of an item passes through, from a list or from groups', async () => {
  const toText = (city: { name: string }) => city.name;
  const cities = [{ name: 'Lima' }];
  render(
    <>
      <L.Autocomplete
        items={[{ items: cities }]}
        filter={(city) => Boolean(expectTypeOf(city).toEqualTypeOf<{ name: string }>())}
      />
      <L.Autocomplete items={cities} itemToStringValue={toText} open>
        <L.AutocompleteInput />
        <L.AutocompleteContent />
      </L.Autocomplete>
    </>,
  );
  await expect.poll(optionTexts).toEqual(['Lima']);
});
