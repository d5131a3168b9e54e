import { render } from '@testing-library/react';
import { Tabs, TabsIndicator, TabsList, TabsPanel, TabsTab, Theme } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import Overflowing from '../../stories/tabs/examples/Overflowing.tsx';
import * as stories from '../../stories/tabs/Tabs.stories.tsx';
import {
  allSlots,
  box,
  centre,
  clickAt,
  settle,
  css,
  describeConformance,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  isOnTop,
} from '../support/index.ts';

describeStories('tabs', stories);
describeConformance('tabs', {
  Tabs: { slot: 'tabs-root', render: (props) => <Tabs {...props} /> },
  TabsList: {
    slot: 'tabs-list',
    slots: ['indicator'],
    render: (props) => (
      <Tabs value={1}>
        <TabsList {...props}>
          <TabsTab value={1} />
        </TabsList>
      </Tabs>
    ),
  },
  TabsTab: {
    slot: 'tabs-tab',
    render: (props) => (
      <Tabs>
        <TabsList>
          <TabsTab value={0} {...props} />
        </TabsList>
      </Tabs>
    ),
  },
  TabsIndicator: {
    slot: 'tabs-indicator',
    render: (props) => (
      <Tabs value={1}>
        <TabsList>
          <TabsTab value={1} />
          <TabsIndicator {...props} />
        </TabsList>
      </Tabs>
    ),
  },
  TabsPanel: {
    slot: 'tabs-panel',
    render: (props) => (
      <Tabs value={1}>
        <TabsPanel value={1} {...props} />
      </Tabs>
    ),
  },
});

test.each([
  ['ltr', 'horizontal', 'ArrowLeft'],
  ['rtl', 'horizontal', 'ArrowRight'],
  ['rtl', 'vertical', 'ArrowUp'],
])(
  'in an overflowing %s %s list, %s wraps to the last tab and the indicator follows',
  async (dir, orientation, key) => {
    render(
      <Theme dir={dir}>
        <Tabs defaultValue={0} orientation={orientation} style={{ width: 200, height: 150 }}>
          <TabsList activateOnFocus>
            {Array.from({ length: 9 }, (_, index) => (
              <TabsTab key={index} value={index}>
                Tab {index}
              </TabsTab>
            ))}
          </TabsList>
        </Tabs>
      </Theme>,
    );
    await userEvent.keyboard(`{Tab}{${key}}`);
    await settle();
    const last = allSlots('tabs-tab').at(-1);
    expect(last).toHaveAttribute('aria-selected', 'true');
    expect(isOnTop(last)).toBe(true);
    for (const axis of ['x', 'y'])
      expect(centre(getSlot('tabs-indicator'))[axis]).toBeCloseTo(centre(last)[axis], -0.5);
  },
);

test.each(['line', 'pill'])('the %s indicator shows in forced colours', async (variant) => {
  await emulate({ 'forced-colors': 'active' });
  render(
    <Tabs value={1}>
      <TabsList variant={variant}>
        <TabsTab value={1}>One</TabsTab>
      </TabsList>
    </Tabs>,
  );
  expect(css(await findSlot('tabs-indicator'), 'border-bottom')).toMatch(/^[12]px solid rgb\(0, 0, 0\)/);
});

test('a mouse reaches every tab of an overflowing list by pressing the next', async () => {
  render(<Overflowing />);
  await settle();
  for (const tab of allSlots('tabs-tab').slice(0, 6).reverse()) {
    await clickAt({ x: box(tab).right - 10, y: centre(tab).y });
    expect(tab).toHaveAttribute('aria-selected', 'true');
  }
});

test('the indicator follows a change of direction', async () => {
  const ui = (dir) => (
    <Theme dir={dir}>
      <Tabs value={1}>
        <TabsList>
          <TabsTab value={1}>One</TabsTab>
        </TabsList>
      </Tabs>
    </Theme>
  );
  const { rerender } = render(ui('ltr'));
  await settle();
  rerender(ui('rtl'));
  await expect.poll(() => centre(getSlot('tabs-indicator')).x).toBeCloseTo(centre(getSlot('tabs-tab')).x, -0.5);
});
