import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import Settings from '../../../stories/screens/settings/Settings.tsx';
import { choose, describeScreen, expectFocus, press, show, tabTo } from './support.tsx';

const input = (name: string) => page.getByRole('textbox', { name });
const tab = (name: string) => page.getByRole('tab', { name });
const account = page.getByRole('region', { name: 'Your account' });

describeScreen(Settings, async (check) => {
  await tabTo(input('Full name'));
  await press('{Backspace}{Enter}');
  await expect.element(input('Full name')).toHaveAccessibleDescription('Enter your name.');
  await check();
  await press('Ada Lane');
  await tabTo(page.getByRole('combobox', { name: 'Time zone' }));
  await press('{Enter}');
  await check();
  await choose(page.getByRole('option', { name: 'Berlin' }));
  await expectFocus(page.getByRole('combobox', { name: 'Time zone' }));
  await tabTo(page.getByRole('button', { name: 'Save changes' }));
  await press('{Enter}');
  await expect.element(page.getByText('Profile saved')).toBeVisible();
  await expect.element(account).toHaveTextContent(/Ada Lane.*Berlin/);
  await check();

  await tabTo(tab('Profile'));
  await press('{ArrowRight}{Enter}');
  await tabTo(page.getByRole('switch', { name: 'Product news' }));
  await press(' ');
  await expect.element(page.getByText('Product news: on')).toBeVisible();
  await check();

  await tabTo(tab('Notifications'));
  await press('{ArrowRight}{Enter}');
  const signOut = page.getByRole('button', { name: 'Sign out of other devices' });
  await tabTo(signOut);
  await press('{Enter}');
  await expect.element(page.getByRole('alertdialog')).toBeVisible();
  await check();
  await tabTo(page.getByRole('button', { name: 'Sign out', exact: true }));
  await press('{Enter}');
  await expect.element(page.getByText('Atlas for iPhone')).not.toBeInTheDocument();
  await expectFocus(signOut);
  await check();
});

test('the server refuses a taken username, and Discard brings back what was saved', async () => {
  show(Settings);
  await input('Username').fill('admin');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect.element(input('Username')).toHaveAccessibleDescription(/That username is taken/);
  await expectFocus(input('Username'));
  await input('Email').fill('mira');
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect.element(input('Username')).toHaveValue('mira');
  await expect.element(input('Email')).toHaveValue('mira@example.com');
  await expect.poll(() => document.querySelector('[aria-invalid="true"]')).toBeNull();
});
