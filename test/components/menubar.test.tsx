import { render } from '@testing-library/react';
import {
  createMenubarHandle,
  Menubar,
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarTrigger,
  Theme,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { formatKeys, isApple } from '../../src/shared/text/keys.ts';
import * as stories from '../../stories/menubar/Menubar.stories.tsx';
import BasicExample from '../../stories/menubar/examples/Basic.tsx';
import {
  allSlots,
  box,
  clickAt,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  settle,
  showStory,
  tap,
} from '../support/index.ts';
import { describeMenuPopup, expectFocus, expectGone, item, menuParts, testOpensDialog } from '../support/menus.tsx';

const Open = (props) => (
  <Menubar>
    <MenubarMenu defaultOpen defaultTriggerId="file">
      <MenubarTrigger id="file">File</MenubarTrigger>
      <MenubarContent {...props} />
    </MenubarMenu>
  </Menubar>
);

describeStories('menubar', stories);
describePopup(
  'menubar-popup',
  <Open>
    <MenubarItem>New</MenubarItem>
  </Open>,
);
describeMenuPopup('menubar', Open);
describeConformance('menubar', {
  ...menuParts('Menubar', Open),
  Menubar: { slot: 'menubar-root', render: (props) => <Menubar {...props} /> },
  MenubarTrigger: {
    slot: 'menubar-trigger',
    render: (props) => (
      <Menubar>
        <MenubarMenu>
          <MenubarTrigger {...props} />
        </MenubarMenu>
      </Menubar>
    ),
  },
});

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('by keyboard, %s: arrows move along the bar, open or closed', async (dir, next) => {
  render(
    <Theme dir={dir}>
      <BasicExample />
    </Theme>,
  );
  await userEvent.keyboard(`{Tab}${next}`);
  await expectFocus('Edit');
  expect(css(document.activeElement, 'outline-style')).toBe('solid');
  await userEvent.keyboard('{ArrowDown}');
  await expectFocus(`Undo ${formatKeys('mod+z', isApple())}`);
  await userEvent.keyboard(next);
  await expect.element(item('User guide')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expectGone('menubar-popup');
  await expectFocus('Help');
});

test('by touch: a tap opens a menu, and another moves to the next', async () => {
  render(<BasicExample />);
  await tap(item('File').element());
  await findSlot('menubar-popup');
  await tap(item('Help').element());
  await expect.element(item('User guide')).toBeVisible();
  await expect.poll(() => allSlots('menubar-popup')).toHaveLength(1);
});

test('the bar is as tall as a medium control', () => {
  render(<BasicExample />);
  expect(box(getSlot('menubar-root')).height).toBe(36);
});

test('a vertical bar stacks its triggers and opens to the side', async () => {
  await showStory(stories, 'Vertical');
  const [first, second] = allSlots('menubar-trigger').map(box);
  expect(second.top).toBe(first.bottom);
  expect(box(getSlot('menubar-popup')).left).toBeGreaterThan(first.right);
});

test('a detached trigger joins the bar, and a disabled bar disables it', async () => {
  const handle = createMenubarHandle<string>();
  const ui = (disabled) => (
    <>
      <Menubar disabled={disabled}>
        {['File', 'Edit'].map((name) => (
          <MenubarTrigger key={name} handle={handle} payload={name}>
            {name}
          </MenubarTrigger>
        ))}
      </Menubar>
      <MenubarMenu handle={handle}>
        {({ payload }) => (
          <MenubarContent>
            <MenubarItem>In {payload}</MenubarItem>
          </MenubarContent>
        )}
      </MenubarMenu>
    </>
  );
  const { rerender } = render(ui(false));
  await userEvent.keyboard('{Tab}{ArrowRight}{Enter}');
  await expectFocus('In Edit');
  await userEvent.keyboard('{Escape}');
  await expectGone('menubar-popup');
  rerender(ui(true));
  await expect.element(item('File')).toBeDisabled();
  await clickAt(item('File').element());
  await settle();
  expect(querySlot('menubar-popup')).toBeNull();
});

testOpensDialog('menubar', '{Enter}', (rename) => (
  <Menubar>
    <MenubarMenu>
      <MenubarTrigger>File</MenubarTrigger>
      <MenubarContent>{rename}</MenubarContent>
    </MenubarMenu>
  </Menubar>
));
