import { screen } from '@testing-library/react';
import { ThemeProvider } from 'next-themes';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import SchemeSwitch from '../../stories/theme/examples/SchemeSwitch.tsx';
import { addContainer, colorOf, emulate, onCleanup } from '../support/index.ts';

test('the switch hydrates with a stored choice, sets the scheme, and follows the device', async () => {
  const light = colorOf('var(--color-background)');
  const isLight = () => colorOf('var(--color-background)') === light;
  const pressed = () => screen.queryByRole('button', { pressed: true })?.textContent;
  const ui = (
    <ThemeProvider storageKey="switch-test" enableColorScheme={false}>
      <SchemeSwitch />
    </ThemeProvider>
  );
  const container = addContainer();
  container.innerHTML = renderToString(ui);
  expect(pressed()).toBeUndefined();
  localStorage.setItem('switch-test', 'dark');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, ui, { onRecoverableError });
  onCleanup(() => {
    root.unmount();
    localStorage.removeItem('switch-test');
    document.documentElement.removeAttribute('data-theme');
  });
  await expect.poll(() => [pressed(), isLight()]).toEqual(['Dark', false]);
  expect(onRecoverableError).not.toHaveBeenCalled();

  await userEvent.dblClick(screen.getByText('Light'));
  await expect.poll(() => [pressed(), isLight()]).toEqual(['Light', true]);
  await userEvent.keyboard('{End}{Enter}');
  await emulate({ 'prefers-color-scheme': 'dark' });
  await expect
    .poll(() => [pressed(), isLight(), localStorage.getItem('switch-test')])
    .toEqual(['System', false, 'system']);
});
