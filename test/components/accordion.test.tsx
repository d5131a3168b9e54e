import { render } from '@testing-library/react';
import { Accordion, AccordionHeader, AccordionItem, AccordionPanel, AccordionTrigger, Button } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/accordion/Accordion.stories.tsx';
import { box, describeConformance, describeStories, findSlot, getSlot, ringClippers } from '../support/index.ts';

describeStories('accordion', stories);
describeConformance('accordion', {
  Accordion: { slot: 'accordion-root', render: (props) => <Accordion {...props} /> },
  AccordionItem: {
    slot: 'accordion-item',
    render: (props) => (
      <Accordion>
        <AccordionItem {...props} />
      </Accordion>
    ),
  },
  AccordionHeader: {
    slot: 'accordion-header',
    render: (props) => (
      <Accordion value={[1]}>
        <AccordionItem value={1}>
          <AccordionHeader {...props} />
        </AccordionItem>
      </Accordion>
    ),
  },
  AccordionTrigger: {
    slot: 'accordion-trigger',
    slots: ['header', 'icon'],
    render: (props) => (
      <Accordion value={[1]}>
        <AccordionItem value={1}>
          <AccordionTrigger {...props} />
        </AccordionItem>
      </Accordion>
    ),
  },
  AccordionPanel: {
    slot: 'accordion-panel',
    slots: ['content'],
    render: (props) => (
      <Accordion value={[1]}>
        <AccordionItem value={1}>
          <AccordionPanel {...props} />
        </AccordionItem>
      </Accordion>
    ),
  },
});

test('a trigger has one heading, its own or ours', () => {
  render(
    <Accordion>
      <AccordionItem>
        <AccordionTrigger>A</AccordionTrigger>
      </AccordionItem>
      <AccordionItem>
        <AccordionHeader render={<h2 />}>
          <AccordionTrigger>B</AccordionTrigger>
        </AccordionHeader>
      </AccordionItem>
    </Accordion>,
  );
  expect(
    page
      .getByRole('heading')
      .elements()
      .map((one) => one.localName),
  ).toEqual(['h3', 'h2']);
});

test('a panel takes the height of its content, and clips no focus ring', async () => {
  render(
    <Accordion>
      <AccordionItem>
        <AccordionTrigger>More</AccordionTrigger>
        <AccordionPanel>
          <Button style={{ display: 'flex', width: '100%' }}>Wide</Button>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>,
  );
  await userEvent.click(getSlot('accordion-trigger'));
  await findSlot('accordion-panel');
  await userEvent.tab();
  expect(box(getSlot('accordion-panel')).height).toBe(box(getSlot('accordion-content')).height);
  expect(ringClippers(document.activeElement)).toEqual([]);
});
