import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import Dashboard from '../../../stories/screens/dashboard/Dashboard.tsx';
import { announcements, onCleanup } from '../../support/index.ts';
import { describeScreen, press, show, tabTo } from './support.tsx';

const button = (name: string) => page.getByRole('button', { name, exact: true });
const cities = () => [...document.querySelectorAll('tbody td[data-column="id"]')].map((cell) => cell.textContent);
const days = page.getByRole('table', { name: 'Routes by day' }).getByRole('rowheader');

describeScreen(Dashboard, async (check) => {
  await tabTo(button('7 days'));
  await press('{Enter}');
  await expect.poll(() => days.elements().length).toBe(7);

  await press('{Tab}{ArrowRight}');
  await expect.poll(() => announcements().join()).toMatch(/Apr 23.*Driving/);
  await check();

  await tabTo(button('Change'));
  await press('{Enter}');
  await expect.poll(() => cities()[0]).toBe('Amsterdam');
  await tabTo(page.getByRole('searchbox'));
  await press('sao');
  await expect.poll(cities).toEqual(['São Paulo']);
});

test('Export saves every city, and not only the page', async () => {
  const saved = vi.spyOn(URL, 'createObjectURL');
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  onCleanup(() => vi.restoreAllMocks());
  show(Dashboard);
  await button('Export').click();
  const lines = (await (saved.mock.calls[0][0] as Blob).text()).trim().split('\r\n');
  expect(lines).toHaveLength(11);
  expect(lines.slice(0, 2).join('\n')).toMatch(/^City,Routes,Change\nLondon,\d+,0\.\d+$/);
});
