import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { wrapText } from '../../src/core/text.ts';
import { box, frame, getSlot, translated, translatePage } from '../support/index.ts';

const labels: Record<string, (word: string) => ReactNode> = {
  'a string': (word) => word,
  'pieces of text': (word) => [word[0], false, word.slice(1)],
  'a fragment': (word) => <>{word}</>,
  'text beside an icon': (word) => [<svg key="icon" />, word],
  'a fragment with an icon': (word) => (
    <>
      <svg />
      {word}
    </>
  ),
};

test.each(Object.keys(labels))('a translated Button whose label is %s is busy, then ready', async (kind) => {
  const ui = (word: string, loading: boolean) => <L.Button loading={loading}>{labels[kind](word)}</L.Button>;
  const { rerender, container } = render(ui('Send', false));
  const icon = container.querySelector('svg');
  translatePage();
  for (const [word, loading] of [
    ['Send', true],
    ['Sending', true],
    ['Sent', false],
    ['Send', false],
  ] as const) {
    rerender(ui(word, loading));
    await frame();
    expect(getSlot('button-root').textContent).toBe(translated(word));
    expect(getSlot('button-root').ariaBusy).toBe(loading ? 'true' : null);
    expect(container.querySelector('svg')).toBe(icon);
  }
});

test('wrapped text takes the same room in a flex row as bare text', () => {
  const content = ['Page ', 2, null, [' of ', 0], <b key="b">b</b>, ' ', <i key="i">i</i>, 'end'];
  const row = { display: 'inline-flex', gap: 20 };
  const { container } = render(
    [content, wrapText(content)].map((one, at) => (
      <p key={at} style={row}>
        {one}
      </p>
    )),
  );
  const [bare, wrapped] = container.children;
  expect(wrapped.textContent).toBe(bare.textContent);
  expect(box(wrapped).width).toBeCloseTo(box(bare).width, 0);
});

test('the check sees text that goes stale', async () => {
  const ui = (count: number) => <p data-slot="count">{count} left</p>;
  const { rerender } = render(ui(1));
  const takeFaults = translatePage();
  rerender(ui(2));
  await frame();
  expect(takeFaults()).toEqual(['"2" never shows in count']);
});
