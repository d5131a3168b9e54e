import { CheckboxCard } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as stories from '../../stories/checkbox-card/CheckboxCard.stories.tsx';
import { allSlots, clickAt, describeConformance, describeStories, showStory } from '../support/index.ts';

describeStories('checkbox-card', stories);
describeConformance('checkbox-card', {
  CheckboxCard: {
    slot: 'checkbox-card-root',
    refTo: '[role="checkbox"]',
    restTo: '[role="checkbox"]',
    slots: [['control', 'checkbox-root'], 'icon', 'title', 'description', 'aside'],
    render: (props) => <CheckboxCard icon="i" description="d" aside="a" children="t" {...props} />,
  },
});

test('a press on the card or on its box toggles that card once', async () => {
  await showStory(stories, 'Basic');
  const checked = () => allSlots('checkbox-root').map((one) => one.ariaChecked);
  await clickAt(allSlots('checkbox-card-description')[1]);
  await expect.poll(checked).toEqual(['true', 'true']);
  await page.getByRole('checkbox', { name: 'Daily backups', exact: true }).click();
  await expect.poll(checked).toEqual(['false', 'true']);
});
