import { composeStories } from '@storybook/react-vite';
import { describe, expect, test } from 'vitest';
import * as dataTable from '../../stories/data-table/DataTable.stories.tsx';
import * as table from '../../stories/table/Table.stories.tsx';
import { addStyles, css, emulate, showStory } from '../support/index.ts';
import { ourRules } from '../support/live-variables.ts';

// Rows and cells are guarded by a list of properties, so the list must keep up with what we set on them.

const resets = {
  'a reset of everything': 'tr, td, th { all: unset; display: revert }',
  'a classless theme': `tr, td, th {
    display: block; position: relative; z-index: 5; box-sizing: content-box; width: 9px; min-width: 99px; max-width: 9px;
    height: 99px; margin: 9px; padding: 9px; overflow: hidden; border: 5px dotted red; border-radius: 9px;
    outline: 1px solid red; background: red linear-gradient(red, blue); box-shadow: 0 0 9px red; opacity: 0.3; color: red;
    font: italic 900 30px/3 serif; letter-spacing: 3px; text-align: center; text-decoration: underline;
    text-transform: uppercase; vertical-align: top; white-space: pre; word-break: break-all; cursor: help }`,
};

const rowsAndCells = () => [...document.querySelectorAll('tr.lq, td.lq, th.lq')].slice(0, 60);

/** The properties that our own rules give these elements, or that the classless theme does. */
function propertiesOf(parts) {
  const theirs = addStyles(resets['a classless theme']);
  const ours = ourRules().filter(({ selectorText }) => parts.some((part) => part.matches(selectorText)));
  const names = [...theirs.sheet.cssRules, ...ours].flatMap(({ style }) =>
    [...style].filter((name) => style.getPropertyValue(name) !== 'revert-layer'),
  );
  theirs.remove();
  return [...new Set(names)];
}

describe.each(Object.entries({ table, dataTable }))('%s', (_family, file) => {
  test.each(Object.keys(composeStories(file)))('%s: its rows and cells look the same beside a reset', async (name) => {
    await emulate({ reducedMotion: 'reduce' });
    await showStory(file, name);
    await expect.poll(() => rowsAndCells().length).toBeGreaterThan(0);
    const parts = rowsAndCells();
    const names = propertiesOf(parts);
    const look = () => parts.flatMap((part) => names.map((one) => `${part.localName} ${one}: ${css(part, one)}`));
    const alone = look();
    for (const reset of Object.values(resets)) {
      const style = addStyles(reset);
      const changed = look().filter((line, at) => line !== alone[at]);
      style.remove();
      expect([...new Set(changed)]).toEqual([]);
    }
  });
});
