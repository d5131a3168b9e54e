import { render } from '@testing-library/react';
import { Button, Theme, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as stories from '../../stories/theme/Theme.stories.tsx';
import {
  addContainer,
  allSlots,
  box,
  colorOf,
  css,
  describeConformance,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  takeWarnings,
} from '../support/index.ts';

describeStories('theme', stories, 'global');
describeConformance('theme', { Theme: { slot: 'theme-root', render: (props) => <Theme {...props} /> } });

const schemes = () => allSlots('button-root').map((button) => css(button, 'color-scheme'));

test('classes and attributes switch the scheme with no Theme, and nest', () => {
  render(
    <div className="dark">
      <Button />
      <div data-theme="light">
        <Button />
        <div data-theme="dark">
          <Button />
          <div className="light">
            <Button />
          </div>
        </div>
      </div>
    </div>,
  );
  expect(schemes()).toEqual(['dark', 'light', 'dark', 'light']);
  expect(new Set(allSlots('button-root').map((button) => css(button, 'background-color'))).size).toBe(2);
});

test.each(['light', 'dark'])('server HTML follows a %s device before any script runs', async (device) => {
  await emulate({ 'prefers-color-scheme': device });
  addContainer().innerHTML = renderToString(
    <>
      <Theme colorScheme="system">
        <Button />
      </Theme>
      <Theme colorScheme="dark">
        <Button />
      </Theme>
      <Button />
    </>,
  );
  expect(schemes()).toEqual([device, 'dark', 'light']);
});

test('an inner theme changes only what it names', async () => {
  render(
    <Theme dir="rtl" density="compact" tokens={{ '--color-primary': 'teal' }}>
      <Theme colorScheme="dark">
        <div style={{ margin: 200 }}>
          <Tooltip open>
            <TooltipTrigger render={<Button />}>A</TooltipTrigger>
            <TooltipContent side="inline-end">B</TooltipContent>
          </Tooltip>
        </div>
      </Theme>
    </Theme>,
  );
  const popup = await findSlot('tooltip-popup');
  const trigger = getSlot('tooltip-trigger');
  expect([css(trigger, 'background-color'), colorOf('var(--color-primary)', popup)]).toEqual([
    'rgb(0, 128, 128)',
    'rgb(0, 128, 128)',
  ]);
  expect(box(trigger).height).toBe(32);
  expect(box(popup).right).toBeLessThan(box(trigger).left);
  expect(box(getSlot('tooltip-arrow')).right).toBeGreaterThan(box(popup).right);
});

test('naming a direction later keeps the content mounted', () => {
  const { rerender } = render(
    <Theme>
      <Button />
    </Theme>,
  );
  const button = getSlot('button-root');
  rerender(
    <Theme dir="rtl" colorScheme="dark">
      <Button />
    </Theme>,
  );
  expect(getSlot('button-root')).toBe(button);
});

test('a token cannot add a declaration to server HTML', () => {
  const html = renderToString(<Theme tokens={{ '--color-primary': 'red;position:fixed', '--color-ring': 'teal' }} />);
  expect(html).toContain('style="--color-ring:teal"');
  expect(takeWarnings()).toEqual([expect.stringContaining('ignores the token "--color-primary"')]);
});
