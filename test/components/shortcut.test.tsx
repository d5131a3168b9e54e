import { render } from '@testing-library/react';
import { Menu, MenuContent, MenuItem, MenuItemShortcut, MenuTrigger, Shortcut, Theme } from 'lacquer-ui';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import * as stories from '../../stories/shortcut/Shortcut.stories.tsx';
import { describeConformance, describeStories, findSlot, getSlot, onCleanup } from '../support/index.ts';

describeStories('shortcut', stories);
describeConformance('shortcut', {
  Shortcut: { slot: 'shortcut-root', render: (props) => <Shortcut keys="mod+k" {...props} /> },
});

function onPlatform(platform: string) {
  const spy = vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform);
  onCleanup(() => spy.mockRestore());
}

test.each([
  ['MacIntel', 'mod+shift+p', '⇧⌘P'],
  ['iPad', 'mod+Enter', '⌘↩'],
  ['Win32', 'mod+shift+p', 'Strg+Shift+P'],
  ['MacIntel', 'ctrl+s', '⌃S'],
  ['Win32', 'alt+ArrowUp', 'Alt+↑'],
  ['Win32', 'g i', 'G I'],
  ['Win32', '⌘K', '⌘K'],
])('on %s, %s reads %s, alone and in a menu', async (platform, keys, text) => {
  onPlatform(platform);
  render(
    <Theme messages={{ spelledKeyNames: { ctrl: 'Strg', enter: 'Eingabe' } }}>
      <Shortcut keys={keys} />
      <Menu open>
        <MenuTrigger>File</MenuTrigger>
        <MenuContent>
          <MenuItem>
            Print <MenuItemShortcut keys={keys} />
          </MenuItem>
        </MenuContent>
      </Menu>
    </Theme>,
  );
  const shown = [getSlot('shortcut-root'), await findSlot('menu-item-shortcut')];
  expect(shown.map((one) => one.textContent)).toEqual([text, text]);
  expect(shown.some((one) => one.hasAttribute('keys'))).toBe(false);
});

test("keyNames beats Apple's symbols", () => {
  onPlatform('MacIntel');
  render(
    <Theme messages={{ keyNames: { meta: 'Cmd ' } }}>
      <Shortcut keys="mod+k" />
    </Theme>,
  );
  expect(getSlot('shortcut-root').textContent).toBe('Cmd K');
});

test('children replace the text', () => {
  render(
    <>
      <Shortcut keys="mod+k">One</Shortcut>
      <MenuItemShortcut keys="mod+k">Two</MenuItemShortcut>
    </>,
  );
  expect(['shortcut-root', 'menu-item-shortcut'].map((name) => getSlot(name).textContent)).toEqual(['One', 'Two']);
});

test("a Mac hydrates the server's Ctrl without a warning, and then shows ⌘", async () => {
  onPlatform('MacIntel');
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Shortcut keys="mod+k" />);
  expect(container.textContent).toBe('Ctrl+K');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Shortcut keys="mod+k" />, { onRecoverableError });
  onCleanup(() => root.unmount());
  await expect.poll(() => container.textContent).toBe('⌘K');
  expect(onRecoverableError).not.toHaveBeenCalled();
});
