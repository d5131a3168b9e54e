import { render } from '@testing-library/react';
import { Button, Collapsible, CollapsiblePanel, CollapsibleTrigger } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/collapsible/Collapsible.stories.tsx';
import { describeConformance, describeStories, findSlot, getSlot, querySlot, ringClippers } from '../support/index.ts';

describeStories('collapsible', stories);
describeConformance('collapsible', {
  Collapsible: { slot: 'collapsible-root', render: (props) => <Collapsible {...props} /> },
  CollapsibleTrigger: {
    slot: 'collapsible-trigger',
    render: (props) => (
      <Collapsible>
        <CollapsibleTrigger {...props} />
      </Collapsible>
    ),
  },
  CollapsiblePanel: {
    slot: 'collapsible-panel',
    slots: ['content'],
    render: (props) => (
      <Collapsible open>
        <CollapsiblePanel {...props} />
      </Collapsible>
    ),
  },
});

test('it opens by keyboard, and does not clip the ring of a full-width control', async () => {
  render(
    <Collapsible>
      <CollapsibleTrigger>More</CollapsibleTrigger>
      <CollapsiblePanel>
        <Button style={{ display: 'flex', width: '100%' }}>Wide</Button>
      </CollapsiblePanel>
    </Collapsible>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await findSlot('button-root');
  await userEvent.tab();
  expect(getSlot('button-root')).toHaveFocus();
  expect(ringClippers(getSlot('button-root'))).toEqual([]);
  await userEvent.keyboard('{Shift>}{Tab}{/Shift} ');
  await expect.poll(() => querySlot('button-root')).toBeNull();
});
