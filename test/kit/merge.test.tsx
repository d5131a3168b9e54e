import { render } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { merge } from '../../src/core/merge.ts';

test('later layers win, undefined changes nothing, and classes and styles add up', () => {
  const merged = merge({ id: 'a', title: 'a', className: 'a', style: { top: 1, left: 1 } }, undefined, {
    id: 'b',
    title: undefined,
    className: (state) => state.name,
    style: { left: 2 },
  });
  expect(merged).toMatchObject({ id: 'b', title: 'a', style: { top: 1, left: 2 } });
  expect(merged.className({ name: 'b' })).toBe('a b');
});

test("the user's handler runs first and can stop ours", () => {
  const calls = [];
  const handler = (name, stop) => ({
    onClick(event) {
      calls.push(name);
      if (stop) event.preventBaseUIHandler();
    },
  });
  const { container } = render(
    [false, true].map((stop) => <button key={stop} {...merge(handler('ours'), handler('theirs', stop))} />),
  );
  for (const button of container.children) button.click();
  expect(calls).toEqual(['theirs', 'ours', 'theirs']);
});

test('merged refs attach once across renders, and clean up', () => {
  const object = createRef();
  const undo = vi.fn();
  const callback = vi.fn(() => undo);
  const ui = () => <div {...merge({ ref: object }, { ref: callback })} />;
  const { container, rerender } = render(ui());
  rerender(ui());
  expect(object.current).toBe(container.firstChild);
  rerender(null);
  expect([object.current, callback.mock.calls.length, undo.mock.calls.length]).toEqual([null, 1, 1]);
});
