import { AppShellMain } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { pages } from '../../../stories/screens/shared/Navigation.tsx';
import { Screen } from '../../../stories/screens/shared/Screen.tsx';
import { choose, describeScreen, expectFocus, press, tabTo } from './support.tsx';

const button = (name: string) => page.getByRole('button', { name });

const Empty = () => (
  <Screen page="issues">
    <AppShellMain />
  </Screen>
);

describeScreen(Empty, async (check) => {
  await tabTo(button('Recent activity'));
  await press('{Enter}');
  await expect.element(page.getByText('3 hours ago')).toBeVisible();
  await check();
  await press('{Escape}');
  await expectFocus(button('Recent activity'));

  // A rail in a wide window, and a drawer in a narrow one.
  await tabTo(button('Toggle sidebar'));
  await press('{Enter}');
  await expect.element(page.getByRole('link', { name: 'Issues' })).toHaveAttribute('aria-current', 'page');
  await check();
  await tabTo(button('Mira Okafor'));
  await press('{Enter}');
  await choose(page.getByRole('menuitemradio', { name: 'Away' }));
  await expectFocus(button('Mira Okafor'));
});

test('each link in the sidebar leads to a screen', () => {
  const files = Object.keys(import.meta.glob('../../../stories/screens/*.stories.tsx'));
  const stories = files.map((file) => /(\w+)\.stories/.exec(file)![1].toLowerCase());
  expect(stories).toEqual(expect.arrayContaining(Object.keys(pages)));
});
