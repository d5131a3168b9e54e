import { render, screen } from '@testing-library/react';
import { Stepper, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/stepper/Stepper.stories.tsx';
import { allSlots, box, describeConformance, describeStories, showStory } from '../support/index.ts';

describeStories('stepper', stories);
describeConformance('stepper', {
  Stepper: {
    slot: 'stepper-root',
    slots: ['item', 'trigger', 'indicator', 'content', 'title', 'description'],
    render: (props) => (
      <Stepper items={[{ title: 'One', description: 'First' }]} value={0} onValueChange={() => {}} {...props} />
    ),
  },
});

const steps = [{ title: 'Basket' }, { title: 'Address', invalid: true }, { title: 'Payment' }, { title: 'Review' }];
const titles = (role: string) =>
  screen.queryAllByRole(role).map((one) => one.querySelector('[data-slot="stepper-title"]')!.textContent);

test('it says which steps are done, wrong and current, and has no controls unless asked', () => {
  render(
    <Theme locale="ar-EG">
      <Stepper items={steps} value={2} messages={{ stepComplete: 'Done' }} />
    </Theme>,
  );
  screen.getByRole('list', { name: 'Steps' });
  expect(screen.getAllByRole('img').map((one) => one.ariaLabel)).toEqual(['Done', 'Has errors']);
  expect(screen.getByRole('listitem', { current: 'step' }).textContent).toBe('٣Payment');
  expect(titles('button')).toEqual([]);
});

test('a step that was reached can be chosen, and keeps focus', async () => {
  await showStory(stories, 'Basic');
  await userEvent.keyboard('{Tab}');
  expect(screen.queryByRole('button', { name: /Payment/ })).toBeNull();
  const basket = screen.getByRole('button', { name: /Basket/ });
  await userEvent.click(basket);
  expect([basket.ariaCurrent, document.activeElement]).toEqual(['step', basket]);
});

test('when it is not linear, every step but a disabled one is a link', () => {
  render(
    <Stepper
      items={[...steps, { title: 'Pay', disabled: true }]}
      value={0}
      linear={false}
      getHref={(at) => `#${at}`}
    />,
  );
  expect(titles('link')).toEqual(['Basket', 'Address', 'Payment', 'Review']);
  expect(screen.getAllByRole('link')[3].getAttribute('href')).toBe('#3');
});

test('on a phone it is one row that shows the current title, and the rest are still read', () => {
  render(
    <div style={{ width: 288 }}>
      <Stepper items={steps} value={2} onValueChange={() => {}} />
    </div>,
  );
  expect(allSlots('stepper-content').map((one) => box(one).width > 1)).toEqual([false, false, true, false]);
  expect(new Set(allSlots('stepper-item').map((one) => box(one).top)).size).toBe(1);
  screen.getByRole('button', { name: 'Complete Basket' });
});

test('steps that have not come yet are none, and past the last all are complete', () => {
  render(
    <>
      <Stepper items={null as never} value={0} />
      <Stepper items={steps} value={4} />
    </>,
  );
  expect(allSlots('stepper-item').map((one) => 'complete' in one.dataset)).toEqual([true, true, true, true]);
});
