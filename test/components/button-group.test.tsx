import { render, screen } from '@testing-library/react';
import { Button, ButtonGroup, Hint } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/button-group/ButtonGroup.stories.tsx';
import { box, css, describeConformance, describeStories, findSlot, getSlot, showStory } from '../support/index.ts';

describeStories('button-group', stories);
describeConformance('button-group', {
  ButtonGroup: { slot: 'button-group-root', render: (props) => <ButtonGroup {...props} /> },
});

const corners = (one: Element) =>
  ['top-left', 'top-right', 'bottom-right', 'bottom-left']
    .map((corner) => Number(css(one, `border-${corner}-radius`) !== '0px'))
    .join('');

test.each([
  ['horizontal', 'ltr', ['1001', '0000', '0110']],
  ['horizontal', 'rtl', ['0110', '0000', '1001']],
  ['vertical', 'ltr', ['1100', '0000', '0011']],
] as const)('%s and %s, only the outer corners are round, and edges are shared', (orientation, dir, expected) => {
  render(
    <ButtonGroup orientation={orientation} dir={dir}>
      <Button hidden />
      <Button variant="outline">One</Button>
      <Button variant="outline">Two</Button>
      <Hint content="More">
        <Button variant="outline">Three</Button>
      </Hint>
      <Button hidden />
    </ButtonGroup>,
  );
  const buttons = screen.getAllByRole('button');
  expect(buttons.map(corners)).toEqual(expected);
  const side = orientation === 'vertical' ? 'height' : 'width';
  expect(box(screen.getByRole('group'))[side]).toBeCloseTo(buttons.reduce((sum, one) => sum + box(one)[side], -2));
});

test('a split button keeps its shape while its menu is open', async () => {
  await showStory(stories, 'Split');
  const buttons = screen.getAllByRole('button');
  const { width } = box(getSlot('button-group-root'));
  buttons[0].focus();
  await userEvent.keyboard('{Tab}{Enter}');
  await findSlot('menu-popup');
  expect([buttons.map(corners), box(getSlot('button-group-root')).width]).toEqual([['1001', '0110'], width]);
});
