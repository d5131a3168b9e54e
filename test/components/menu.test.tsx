import { render } from '@testing-library/react';
import {
  createMenuHandle,
  Dialog,
  DialogContent,
  Menu,
  MenuArrow,
  MenuCheckboxItem,
  MenuCheckboxItemIndicator,
  MenuClear,
  MenuContent,
  MenuEmpty,
  MenuFilterProvider,
  MenuGroup,
  MenuGroupLabel,
  MenuInput,
  MenuItem,
  MenuLinkItem,
  MenuList,
  MenuRadioGroup,
  MenuRadioItem,
  MenuRadioItemIndicator,
  MenuSubmenu,
  MenuSubmenuContent,
  MenuSubmenuTrigger,
  MenuSubmenuTriggerIcon,
  MenuTrigger,
  Theme,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/menu/Menu.stories.tsx';
import FilterExample from '../../stories/menu/examples/Filter.tsx';
import OpensDialogExample from '../../stories/menu/examples/OpensDialog.tsx';
import SubmenuExample from '../../stories/menu/examples/Submenu.tsx';
import {
  allSlots,
  box,
  centre,
  colorOf,
  textColorOf,
  css,
  describeConformance,
  describePopup,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  isOnTop,
  moveMouse,
  resize,
  settle,
  showStory,
  tap,
} from '../support/index.ts';
import { describeMenuPopup, expectFocus, expectGone, item, menuParts } from '../support/menus.tsx';

const Open = (props) => (
  <Menu defaultOpen defaultTriggerId="trigger">
    <MenuTrigger id="trigger">Open</MenuTrigger>
    <MenuContent {...props} />
  </Menu>
);
const filtering = (Part, slot) => ({
  slot,
  render: (props) => (
    <MenuFilterProvider defaultValue="x">
      <Open>
        {Part !== MenuInput && <MenuInput aria-label="Filter" />}
        <Part {...props} />
      </Open>
    </MenuFilterProvider>
  ),
});
const button = (name) => page.getByRole('button', { name });

describeStories('menu', stories);
describePopup(
  'menu-popup',
  <Open>
    <MenuItem>Rename</MenuItem>
  </Open>,
);
describeMenuPopup('menu', Open);
describeConformance('menu', {
  ...menuParts('Menu', Open),
  MenuTrigger: {
    slot: 'menu-trigger',
    render: (props) => (
      <Menu>
        <MenuTrigger {...props} />
      </Menu>
    ),
  },
  MenuInput: filtering(MenuInput, 'menu-input'),
  MenuClear: filtering(MenuClear, 'menu-clear'),
  MenuEmpty: filtering(MenuEmpty, 'menu-empty'),
  MenuList: filtering(MenuList, 'menu-list'),
});

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}', 1],
  ['rtl', '{ArrowLeft}', '{ArrowRight}', -1],
])('by keyboard, %s: the submenu, its chevron and its keys follow the direction', async (dir, inward, back, sign) => {
  render(
    <Theme dir={dir} style={{ textAlign: 'center' }}>
      <SubmenuExample />
    </Theme>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expectFocus('Refresh');
  await userEvent.keyboard('e');
  await expectFocus('Export as');
  await userEvent.keyboard(inward);
  await expectFocus('PDF');
  await settle();
  const [parent, submenu] = allSlots('menu-popup');
  const chevron = getSlot('menu-submenu-trigger-icon');
  expect(Math.sign(centre(submenu).x - centre(parent).x)).toBe(sign);
  expect(Math.sign(centre(chevron).x - centre(parent).x)).toBe(sign);
  expect(parseFloat(css(chevron, 'scale'))).toBe(sign);
  expect(box(item('PDF').element()).top).toBeCloseTo(box(item('Export as').element()).top, 0);
  await userEvent.keyboard(back);
  await expectFocus('Export as');
  await userEvent.keyboard('{Escape}');
  await expectFocus('Report');
});

test('by touch at 320 pixels, a submenu opens on the screen and its item closes both', async () => {
  await resize(320, 400);
  render(<SubmenuExample />);
  await tap(getSlot('menu-trigger'));
  await tap(await findSlot('menu-submenu-trigger'));
  await expect.element(item('PDF')).toBeVisible();
  await settle();
  const { left, right, width } = box(allSlots('menu-popup')[1]);
  expect([left >= 0, right <= 320, width > 100]).toEqual([true, true, true]);
  await tap(item('PDF').element());
  await expectGone('menu-popup');
});

test('choices draw their indicators, and their labels stay put', async () => {
  await showStory(stories, 'Choices');
  const hidden = page.getByRole('menuitemcheckbox', { name: 'Hidden files' });
  const labelLeft = () => {
    const range = new Range();
    range.selectNode(hidden.element().firstChild);
    return range.getBoundingClientRect().left;
  };
  const before = labelLeft();
  await hidden.click();
  await expect.element(hidden).toBeChecked();
  expect(labelLeft()).toBe(before);
  expect(box(hidden.element().querySelector('svg')).right).toBeLessThan(before);
  await page.getByRole('group', { name: 'Sort by' }).getByText('Size').click();
  await expect
    .poll(() => allSlots('menu-radio-item-indicator').map((one) => one.parentElement.textContent))
    .toEqual(['Size']);
});

test('indicator="end" puts the tick after the text', async () => {
  await showStory(stories, 'Icons');
  expect(box(getSlot('menu-checkbox-item-indicator')).left).toBeGreaterThan(box(getSlot('menu-item-text')).right);
});

const Through = ({ part: Part }) => <Part />;

test.each([
  ['a child', (Part) => <Part />],
  [
    'in a fragment',
    (Part) => (
      <>
        <Part />
      </>
    ),
  ],
  ['in a component', (Part) => <Through part={Part} />],
])('an indicator or chevron that is %s shows once', async (_name, give) => {
  render(
    <Open>
      <MenuCheckboxItem checked>{give(MenuCheckboxItemIndicator)}Wrap</MenuCheckboxItem>
      <MenuRadioGroup value="a">
        <MenuRadioItem value="a">{give(MenuRadioItemIndicator)}A</MenuRadioItem>
      </MenuRadioGroup>
      <MenuSubmenu>
        <MenuSubmenuTrigger>More{give(MenuSubmenuTriggerIcon)}</MenuSubmenuTrigger>
      </MenuSubmenu>
    </Open>,
  );
  await findSlot('menu-popup');
  const shown = allSlots('icon').filter((icon) => icon.checkVisibility({ visibilityProperty: true }));
  expect(shown.map((icon) => icon.closest('[role]').role)).toEqual(['menuitemcheckbox', 'menuitemradio', 'menuitem']);
});

test('an arrow given as a child replaces the default, and clears the trigger', async () => {
  render(
    <Open withArrow>
      <MenuArrow />
    </Open>,
  );
  const popup = await findSlot('menu-popup');
  expect(allSlots('menu-arrow')).toHaveLength(1);
  expect(box(popup).top - box(getSlot('menu-trigger')).bottom).toBe(10);
});

test("a submenu's loose label does not rename the group around the submenu", async () => {
  render(
    <Open>
      <MenuGroup>
        <MenuGroupLabel>Outer</MenuGroupLabel>
        <MenuSubmenu>
          <MenuSubmenuTrigger>More</MenuSubmenuTrigger>
          <MenuSubmenuContent>
            <MenuGroupLabel>Inner</MenuGroupLabel>
          </MenuSubmenuContent>
        </MenuSubmenu>
      </MenuGroup>
    </Open>,
  );
  await item('More').click();
  await expect.element(page.getByText('Inner')).toBeVisible();
  expect(getSlot('menu-group')).toHaveAccessibleName('Outer');
});

test('a destructive item keeps its colour when highlighted, and forced colours show the highlight', async () => {
  await showStory(stories, 'Basic');
  const row = page.getByRole('menuitem', { name: 'Delete' }).element();
  expect(css(row, 'color')).toBe(textColorOf('destructive'));
  await moveMouse(row);
  await expect.element(row).toHaveAttribute('data-highlighted');
  expect(css(row, 'color')).toBe(textColorOf('destructive'));
  await emulate({ 'forced-colors': 'active' });
  expect(css(row, 'background-color')).toBe(colorOf('Highlight', row));
  expect(css(row.lastElementChild, 'color')).toBe(colorOf('HighlightText', row));
});

test('a link closes the menu, even when a router handles the click', async () => {
  render(
    <Open>
      <MenuLinkItem href="/teams" onClick={(event) => event.preventDefault()}>
        Teams
      </MenuLinkItem>
    </Open>,
  );
  await item('Teams').click();
  await expectGone('menu-popup');
});

test.each(['keyboard', 'pointer'])('an item opens a dialog by %s, and focus returns to the trigger', async (input) => {
  render(<OpensDialogExample />);
  if (input === 'keyboard') {
    await userEvent.keyboard('{Tab}{ArrowUp}');
    await expectFocus('Leave project…');
    await userEvent.keyboard('{Enter}');
  } else {
    await button('Project actions').click();
    await item('Leave project…').click();
  }
  await expectGone('menu-popup');
  await expect.poll(() => getSlot('dialog-popup').contains(document.activeElement)).toBe(true);
  await (input === 'keyboard' ? userEvent.keyboard('{Escape}') : button('Stay').click());
  await expect.element(getSlot('menu-trigger')).toHaveFocus();
});

test('it opens above a dialog, and Escape closes it alone', async () => {
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Share">
        <SubmenuExample />
      </DialogContent>
    </Dialog>,
  );
  await button('Report').click();
  expect(isOnTop(await findSlot('menu-item'))).toBe(true);
  await userEvent.keyboard('{Escape}');
  await expectGone('menu-popup');
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
});

test('a controlled triggerId chooses the anchor and the payload', async () => {
  const handle = createMenuHandle<string>();
  const ui = (triggerId) => (
    <>
      {['a', 'b'].map((id) => (
        <MenuTrigger key={id} id={id} handle={handle} payload={id} style={{ marginLeft: 200 }}>
          {id}
        </MenuTrigger>
      ))}
      <Menu handle={handle} open triggerId={triggerId}>
        {({ payload }) => (
          <MenuContent>
            <MenuItem>Edit {payload}</MenuItem>
          </MenuContent>
        )}
      </Menu>
    </>
  );
  const { rerender } = render(ui('a'));
  await expect.element(item('Edit a')).toBeVisible();
  rerender(ui('b'));
  await expect.element(item('Edit b')).toBeVisible();
  await expect.poll(() => box(getSlot('menu-popup')).left).toBeCloseTo(box(button('b').element()).left, -0.5);
});

test('filtering narrows the list, says when nothing matches, and clears', async () => {
  render(
    <Theme messages={{ clear: 'Effacer' }}>
      <FilterExample />
    </Theme>,
  );
  const shown = () =>
    page
      .getByRole('menuitem')
      .elements()
      .map((one) => one.textContent);
  await button('Move to').click();
  await expect.poll(shown).toEqual(['Receipts', 'Reports']);
  await userEvent.fill(getSlot('menu-input'), 'zz');
  await expect.element(getSlot('menu-popup')).toHaveTextContent('No folder matches.');
  expect(getSlot('menu-clear').ariaLabel).toBe('Effacer');
  await userEvent.click(getSlot('menu-clear'));
  await expect.poll(shown).toHaveLength(5);
  await userEvent.keyboard('inv{ArrowDown}{Enter}');
  await expectGone('menu-popup');
});

test('a long list scrolls while its input stays in view', async () => {
  await resize(320, 200);
  render(<FilterExample />);
  await button('Move to').click();
  await userEvent.fill(await findSlot('menu-input'), '');
  await expect.element(item('Archive')).toBeVisible();
  item('Reports').element().scrollIntoView({ block: 'nearest' });
  expect(getSlot('menu-list').scrollTop).toBeGreaterThan(0);
  expect([isOnTop(getSlot('menu-input')), isOnTop(item('Reports').element())]).toEqual([true, true]);
});
