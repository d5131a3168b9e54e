import { render } from '@testing-library/react';
import { RelativeTime, Theme } from 'lacquer-ui';
import { Profiler } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import * as stories from '../../stories/relative-time/RelativeTime.stories.tsx';
import {
  addContainer,
  allSlots,
  describeConformance,
  describeStories,
  getSlot,
  onCleanup,
  takeWarnings,
} from '../support/index.ts';

describeStories('relative-time', stories);
describeConformance('relative-time', {
  RelativeTime: { slot: 'relative-time-root', render: (props) => <RelativeTime value="2024-03-08" {...props} /> },
});

const minute = 60_000;
const day = 24 * 60 * minute;
const now = new Date(2026, 5, 15, 0, 30).getTime();
const texts = () => allSlots('relative-time-root').map((one) => one.textContent);

function stopClock() {
  vi.useFakeTimers({ now, toFake: ['Date', 'setInterval', 'clearInterval'] });
  onCleanup(() => vi.useRealTimers());
}

test('it picks the unit, and counts days by the calendar', () => {
  stopClock();
  const cases = {
    now: 20_000,
    '59 minutes ago': -59.9 * minute,
    'in 2 hours': 150 * minute,
    yesterday: -day,
    '2 days ago': -day - 60 * minute,
    '1 week ago': -13 * day,
    'in 11 months': 364 * day,
    '1 year ago': -700 * day,
  };
  render(Object.values(cases).map((span) => <RelativeTime key={span} value={now + span} />));
  expect(texts()).toEqual(Object.keys(cases));
});

test("it follows the locale, and takes a server's values", () => {
  stopClock();
  const earlier = new Date(now - 5 * minute).toISOString();
  render(
    <Theme locale="de">
      <RelativeTime value={earlier} />
      <RelativeTime value={earlier.slice(0, 19).replace('T', ' ')} locale="en" format={{ style: 'narrow' }} />
      <RelativeTime value="2026-06-15" />
      <RelativeTime value="2026-01-01" maxDays={30} />
      <RelativeTime value={null}>Nie</RelativeTime>
      <RelativeTime value="soon" />
    </Theme>,
  );
  expect(texts()).toEqual(['vor 5 Minuten', '5m ago', 'heute', '01.01.2026', 'Nie', '']);
  expect(getSlot('relative-time-root').getAttribute('datetime')).toBe(earlier);
  expect(getSlot('relative-time-root').title).toContain('15. Juni 2026');
  expect(takeWarnings()).toEqual([expect.stringContaining('cannot read "soon"')]);
});

test('all share one timer, only a changed text renders, and the last to leave stops it', () => {
  stopClock();
  const onRender = vi.fn();
  const { unmount } = render(
    <>
      <RelativeTime value={now} />
      <Profiler id="old" onRender={onRender}>
        <RelativeTime value={now - 3 * day} />
      </Profiler>
    </>,
  );
  expect(vi.getTimerCount()).toBe(1);
  flushSync(() => vi.advanceTimersByTime(2 * minute));
  expect(texts()).toEqual(['2 minutes ago', '3 days ago']);
  expect(onRender).toHaveBeenCalledOnce();
  vi.setSystemTime(now + 9 * minute);
  flushSync(() => document.dispatchEvent(new Event('visibilitychange')));
  expect(texts()[0]).toBe('9 minutes ago');
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  [undefined, /^Jun 1[45], 2026$/],
  [now, /^5 minutes ago$/],
])('HTML that is hours old hydrates and catches up, with serverNow %s', async (serverNow, served) => {
  stopClock();
  const ui = <RelativeTime value={now - 5 * minute} serverNow={serverNow} />;
  const container = addContainer();
  container.innerHTML = renderToString(ui);
  expect(container.textContent).toMatch(served);
  vi.setSystemTime(now + 180 * minute);
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, ui, { onRecoverableError });
  onCleanup(() => root.unmount());
  await expect.poll(texts).toEqual(['3 hours ago']);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test.each([
  ['rtl', 'en', -1],
  ['ltr', 'he', 1],
])('in a page that runs %s, a time in %s keeps the order of its words', (dir, locale, order) => {
  stopClock();
  render(
    <p dir={dir}>
      <RelativeTime value={now - 5 * minute} locale={locale} /> 7
    </p>,
  );
  const text = document.createTreeWalker(getSlot('relative-time-root'), NodeFilter.SHOW_TEXT).nextNode() as Text;
  function leftOf(node: Node, at: number) {
    const range = document.createRange();
    range.setStart(node, at);
    range.setEnd(node, at + 1);
    return range.getBoundingClientRect().left;
  }
  const [first, last] = [leftOf(text, 0), leftOf(text, text.length - 1)];
  expect(Math.sign(first - last)).toBe(order);
  // What follows it in the sentence stays after it.
  expect(Math.sign(leftOf(document.querySelector('p[dir]')!.lastChild!, 1) - first)).toBe(order);
});
