import { render } from '@testing-library/react';
import { Rating, Theme } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/rating/Rating.stories.tsx';
import { allSlots, box, describeConformance, describeStories, moveMouse } from '../support/index.ts';

describeStories('rating', stories);
describeConformance('rating', {
  Rating: { slot: 'rating-root', slots: ['item'], render: (props) => <Rating max={1} {...props} /> },
});

/** How much of each star is filled. */
const shares = () =>
  allSlots('rating-item').map(
    ({ children: [empty, full] }) => Math.round((10 * box(full).width) / box(empty).width) / 10,
  );
const star = (count) => page.getByRole('radio', { name: `${count} of 5 stars` });

test('the pointer previews a score, and a press chooses it', async () => {
  const onValueChange = vi.fn();
  render(<Rating defaultValue={4} onValueChange={onValueChange} />);
  await moveMouse(star(2).element());
  await expect.poll(shares).toEqual([1, 1, 0, 0, 0]);
  await moveMouse({ x: 600, y: 400 });
  await expect.poll(shares).toEqual([1, 1, 1, 1, 0]);
  await star(2).click();
  await star(2).click();
  expect(onValueChange.mock.calls).toEqual([[2]]);
});

test('given clearable, a second press or Space clears it', async () => {
  const onValueChange = vi.fn();
  render(
    <form>
      <Rating name="score" defaultValue={2} clearable onValueChange={onValueChange} />
    </form>,
  );
  await star(2).click();
  expect(new FormData(document.forms[0]).has('score')).toBe(false);
  await userEvent.keyboard('  ');
  expect(onValueChange.mock.calls).toEqual([[null], [2], [null]]);
});

test('read-only, it is one named picture of a fraction, filled from the start, and is submitted', () => {
  render(
    <Theme dir="rtl" messages={{ rating: (value, max) => `${value}/${max}` }}>
      <form>
        <Rating name="score" aria-label="Average" value={2.5} max={4} readOnly />
      </form>
    </Theme>,
  );
  expect(
    page
      .getByRole('img')
      .elements()
      .map((one) => one.ariaLabel),
  ).toEqual(['Average, 2.5/4']);
  expect(document.querySelector('button, [tabindex]')).toBe(null);
  expect(shares()).toEqual([1, 1, 0.5, 0]);
  const [empty, full] = allSlots('rating-item')[2].querySelectorAll('svg');
  expect([box(full).right, box(full.parentElement).right]).toEqual([box(empty).right, box(empty).right]);
  expect(new FormData(document.forms[0]).get('score')).toBe('2.5');
});

test.each([
  ['1.0', 1],
  [9, 2],
  [NaN, 0],
  [-1, 0],
])('a server’s %s shows as %d of 2', (value, shown) => {
  render(<Rating value={value as number} max={2} readOnly />);
  expect(page.getByRole('img').element().ariaLabel).toBe(`${shown} of 2 stars`);
});
