import { RadioCard, RadioGroup } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/radio-card/RadioCard.stories.tsx';
import {
  allSlots,
  box,
  clickAt,
  css,
  describeConformance,
  describeStories,
  getSlot,
  showStory,
} from '../support/index.ts';

describeStories('radio-card', stories);
describeConformance('radio-card', {
  RadioCard: {
    slot: 'radio-card-root',
    refTo: '[role="radio"]',
    restTo: '[role="radio"]',
    slots: [['control', 'radio-root'], 'icon', 'title', 'description', 'aside'],
    render: (props) => (
      <RadioGroup>
        <RadioCard value="a" icon="i" description="d" aside="a" children="t" {...props} />
      </RadioGroup>
    ),
  },
});

test('the title names it, the rest describes it, and a press anywhere on an enabled card chooses it', async () => {
  await showStory(stories, 'Basic');
  const radio = (name) => page.getByRole('radio', { name, exact: true });
  await expect.element(radio('Solo')).toHaveAccessibleDescription('Free One seat and three projects.');
  const edges = () => allSlots('radio-card-root').map((one) => css(one, 'border-top-color'));
  const [plain, chosen] = edges();
  expect(chosen).not.toBe(plain);
  await clickAt(getSlot('field-label'));
  await clickAt(allSlots('radio-card-description')[2]);
  await expect.element(radio('Team')).toBeChecked();
  await clickAt(allSlots('radio-card-description')[0]);
  await expect.element(radio('Solo')).toBeChecked();
  expect(edges().slice(0, 2)).toEqual([chosen, plain]);
});

test('a row of cards shares the width, and stacks when it is narrow', async () => {
  await showStory(stories, 'Controlled');
  const cards = () => allSlots('radio-card-root').map(box);
  getSlot('radio-group-root').style.width = '600px';
  expect(cards().map(({ width }) => width)).toEqual([296, 296]);
  getSlot('radio-group-root').style.width = '300px';
  expect(cards().map(({ width }) => width)).toEqual([300, 300]);
});
