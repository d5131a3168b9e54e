import { render } from '@testing-library/react';
import {
  ContextMenu,
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuTrigger,
  Menu,
  MenuContent,
  MenuTrigger,
  Theme,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/context-menu/ContextMenu.stories.tsx';
import BasicExample from '../../stories/context-menu/examples/Basic.tsx';
import ChoicesExample from '../../stories/context-menu/examples/Choices.tsx';
import {
  addStyles,
  box,
  centre,
  clickAt,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  tap,
} from '../support/index.ts';
import { describeMenuPopup, expectFocus, expectGone, menuParts, testOpensDialog } from '../support/menus.tsx';

const corner = { getBoundingClientRect: () => new DOMRect(60, 40) };
const Open = (props) => (
  <ContextMenu defaultOpen>
    <ContextMenuContent anchor={corner} {...props} />
  </ContextMenu>
);

describeStories('context-menu', stories);
describePopup(
  'context-menu-popup',
  <Open>
    <ContextMenuItem>Open</ContextMenuItem>
  </Open>,
);
describeMenuPopup('context-menu', Open);
describeConformance('context-menu', {
  ...menuParts('ContextMenu', Open),
  ContextMenuTrigger: {
    slot: 'context-menu-trigger',
    render: (props) => (
      <ContextMenu>
        <ContextMenuTrigger {...props} />
      </ContextMenu>
    ),
  },
});

test.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('a right click opens it with its leading corner at the pointer, %s', async (dir, edge) => {
  render(
    <Theme dir={dir}>
      <BasicExample />
    </Theme>,
  );
  const point = centre(getSlot('context-menu-trigger'));
  await clickAt(point, 'right');
  const popup = box(await findSlot('context-menu-popup'));
  expect(Math.hypot(popup[edge] - point.x, popup.top - point.y)).toBeLessThan(5);
});

test('an arrow points at the press, clear of the corner', async () => {
  render(<ChoicesExample />);
  const point = centre(getSlot('context-menu-trigger'));
  await clickAt(point, 'right');
  const arrow = await findSlot('context-menu-arrow');
  expect(Math.abs(centre(arrow).x - point.x)).toBeLessThan(2);
  expect(box(arrow).left - box(getSlot('context-menu-popup')).left).toBeGreaterThan(8);
});

test('by keyboard: the menu key opens it, and focus returns', async () => {
  render(<BasicExample />);
  await userEvent.keyboard('{Tab}{ContextMenu}');
  await expect.element(await findSlot('context-menu-popup')).toHaveFocus();
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowRight}');
  await expectFocus('Preview');
  await userEvent.keyboard('{Enter}');
  await expectGone('context-menu-popup');
  await expect.element(getSlot('context-menu-trigger')).toHaveFocus();
});

test('by touch: a long press opens it, it stays when the finger lifts, and a tap chooses', async () => {
  render(<ChoicesExample />);
  await tap(getSlot('context-menu-trigger'), 1500);
  await findSlot('context-menu-popup');
  const grid = page.getByRole('menuitemcheckbox', { name: 'Grid' });
  await tap(grid.element());
  await expect.element(grid).toBeChecked();
});

test('portalProps, backdropProps and positionerProps add to slotProps', async () => {
  const one = { className: 'one' };
  const two = { className: 'two' };
  render(
    <Open
      withBackdrop
      portalProps={one}
      backdropProps={one}
      positionerProps={{ ...one, side: 'right' }}
      slotProps={{ portal: two, backdrop: two, positioner: two, viewport: two }}
    />,
  );
  expect((await findSlot('context-menu-popup')).dataset.side).toBe('right');
  for (const slot of ['portal', 'backdrop', 'positioner'])
    expect(getSlot(`context-menu-${slot}`)).toHaveClass('one', 'two');
  expect(getSlot('context-menu-viewport')).toHaveClass('two');
});

test('a menu inside its trigger keeps its own slots and variables', async () => {
  addStyles(':root { --context-menu-item-height: 60px }');
  render(
    <ContextMenu>
      <ContextMenuTrigger>
        <Menu defaultOpen>
          <MenuTrigger>More</MenuTrigger>
          <MenuContent>
            <ContextMenuItem>Pin</ContextMenuItem>
          </MenuContent>
        </Menu>
      </ContextMenuTrigger>
    </ContextMenu>,
  );
  expect(box(await findSlot('menu-item')).height).toBe(32);
});

testOpensDialog('context-menu', '{ContextMenu}', (rename) => (
  <ContextMenu>
    <ContextMenuTrigger>File</ContextMenuTrigger>
    <ContextMenuContent>{rename}</ContextMenuContent>
  </ContextMenu>
));
