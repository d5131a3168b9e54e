import { render, screen } from '@testing-library/react';
import { ScrollArea, type ScrollAreaProps } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, getSlot, settle } from '../support/index.ts';

function Chat({ from = 100, to = 130, ...props }: ScrollAreaProps & { from?: number; to?: number }) {
  return (
    <ScrollArea stickToEnd style={{ height: 200 }} {...props}>
      <button>Load older</button>
      <div>
        {Array.from({ length: to - from }, (_, at) => (
          <div key={from + at} style={{ height: 30 }}>{`Line ${from + at}`}</div>
        ))}
      </div>
    </ScrollArea>
  );
}

const viewport = () => getSlot('scroll-area-viewport');
const line = (number: number) => screen.getByText(`Line ${number}`);

async function fromEnd() {
  await settle();
  return Math.round(viewport().scrollHeight - viewport().clientHeight - viewport().scrollTop);
}

async function scrollTo(top: number) {
  await settle();
  viewport().scrollTop = top;
  await settle();
}

test('it starts at the end, and follows late content, a growing line and a shrinking box', async () => {
  const { rerender } = render(<Chat to={100} />);
  await settle();
  rerender(<Chat />);
  expect(await fromEnd()).toBe(0);
  line(129).style.height = '300px';
  expect(await fromEnd()).toBe(0);
  rerender(<Chat style={{ height: 100 }} />);
  expect(await fromEnd()).toBe(0);
  rerender(<Chat to={120} />);
  await settle();
  rerender(<Chat to={160} />);
  expect(await fromEnd()).toBe(0);
});

test('it lets go when the reader scrolls away, and follows again from the end', async () => {
  const { rerender } = render(<Chat />);
  await settle();
  viewport().focus();
  await userEvent.keyboard('{Home}');
  await expect.poll(() => viewport().scrollTop).toBe(0);
  rerender(<Chat to={140} />);
  await settle();
  expect(viewport().scrollTop).toBe(0);
  await scrollTo(9999);
  rerender(<Chat to={150} />);
  expect(await fromEnd()).toBe(0);
});

test.each([
  ['older lines load at the very top', 0, { from: 50 }],
  ['lines come at both ends', 300, { from: 80, to: 150 }],
  ['a log drops as many lines as it adds', 300, { from: 105, to: 135 }],
])('it holds the place when %s', async (_name, top, next) => {
  const { rerender } = render(<Chat />);
  await scrollTo(top);
  const before = box(line(112)).top;
  rerender(<Chat {...next} />);
  await settle();
  expect(box(line(112)).top).toBe(before);
});

test('it holds the place when an image above loads while the reader scrolls', async () => {
  render(<Chat />);
  await scrollTo(300);
  const before = box(line(112)).top;
  line(101).style.height = '230px';
  viewport().scrollTop -= 10;
  await settle();
  expect(box(line(112)).top).toBe(before + 10);
});

test('it reaches the end when it is shown late, and stops when it is turned off', async () => {
  const { rerender } = render(<Chat hidden />);
  await settle();
  rerender(<Chat />);
  expect(await fromEnd()).toBe(0);
  rerender(<Chat stickToEnd={false} to={140} />);
  expect(await fromEnd()).toBe(300);
});
