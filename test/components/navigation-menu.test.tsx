import { render } from '@testing-library/react';
import {
  NavigationMenu,
  NavigationMenuContent,
  NavigationMenuIcon,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuLinkDescription,
  NavigationMenuList,
  NavigationMenuTrigger,
  NavigationMenuViewport,
  Theme,
} from 'lacquer-ui';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/navigation-menu/NavigationMenu.stories.tsx';
import BasicExample from '../../stories/navigation-menu/examples/Basic.tsx';
import {
  addStyles,
  allSlots,
  box,
  centre,
  css,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  isOnTop,
  moveMouse,
  resize,
  ringClippers,
  showStory,
  tap,
} from '../support/index.ts';
import { expectFocus, expectGone } from '../support/menus.tsx';

const Open = ({
  list,
  entry,
  trigger,
  content,
  children = <NavigationMenuLink href="#a">Guides</NavigationMenuLink>,
  inPlace,
  ...props
}) => (
  <NavigationMenu defaultValue="learn" {...props}>
    <NavigationMenuList {...list}>
      <NavigationMenuItem value="learn" {...entry}>
        <NavigationMenuTrigger children="Learn" {...trigger} />
        <NavigationMenuContent {...content}>{children}</NavigationMenuContent>
      </NavigationMenuItem>
    </NavigationMenuList>
    {inPlace}
  </NavigationMenu>
);
const part = (name, ui) => ({ slot: `navigation-menu-${name}`, render: ui });
const link = (name) => page.getByRole('link', { name });

describeStories('navigation-menu', stories);
describePopup('navigation-menu-popup', <Open />);
describeConformance('navigation-menu', {
  Root: {
    ...part('root', (props) => <Open withArrow withBackdrop {...props} />),
    slots: ['portal', 'backdrop', 'positioner', 'popup', 'arrow', 'viewport'],
  },
  List: part('list', (props) => <Open list={props} />),
  Item: part('item', (props) => <Open entry={props} />),
  Trigger: part('trigger', (props) => <Open trigger={props} />),
  Icon: part('icon', (props) => <Open trigger={{ children: <NavigationMenuIcon {...props} /> }} />),
  Content: part('content', (props) => <Open content={props} />),
  Link: part('link', (props) => (
    <Open>
      <NavigationMenuLink {...props} />
    </Open>
  )),
  LinkDescription: part('link-description', (props) => <NavigationMenuLinkDescription {...props} />),
  Viewport: part('viewport', (props) => <Open withPopup={false} inPlace={<NavigationMenuViewport {...props} />} />),
});

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('by keyboard, %s: into a panel and out again', async (dir, next) => {
  render(
    <Theme dir={dir}>
      <BasicExample />
    </Theme>,
  );
  await userEvent.keyboard(`{Tab}${next}`);
  await expectFocus('Resources');
  await userEvent.keyboard('{Enter}');
  await findSlot('navigation-menu-content');
  await userEvent.keyboard('{Tab}');
  await expectFocus('Guides');
  expect(ringClippers(document.activeElement)).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await expectGone('navigation-menu-popup');
  await expectFocus('Resources');
});

test('by touch: a tap opens a panel, and the popup takes the size of the next', async () => {
  render(<BasicExample />);
  const [product, resources] = allSlots('navigation-menu-trigger');
  await tap(resources);
  await findSlot('navigation-menu-content');
  await tap(product);
  await expect.element(link('Payroll')).toBeVisible();
  await expect.poll(() => allSlots('navigation-menu-content')).toHaveLength(1);
  await expect.poll(() => isOnTop(link('Payroll').element())).toBe(true);
  await tap({ x: 900, y: 600 });
  await expectGone('navigation-menu-popup');
});

test('hover opens a panel, and the current page is marked', async () => {
  render(<BasicExample />);
  await moveMouse(getSlot('navigation-menu-trigger'));
  await expect.element(link('Payroll')).toBeVisible();
  await expect.element(link('Pricing')).toHaveAttribute('aria-current', 'page');
});

test.each([
  ['ltr', 1],
  ['rtl', -1],
])('a vertical menu opens, and points, to the side, %s', async (dir, sign) => {
  render(
    <Theme dir={dir}>
      <Open orientation="vertical" style={{ width: 120, margin: 'auto' }} />
    </Theme>,
  );
  const popup = await findSlot('navigation-menu-popup');
  expect(Math.sign(centre(popup).x - centre(getSlot('navigation-menu-trigger')).x)).toBe(sign);
  expect(css(getSlot('navigation-menu-icon'), 'rotate')).toBe(`${-90 * sign}deg`);
});

test.each(['horizontal', 'vertical'])('at 320 by 256 all 30 links of a %s menu can be reached', async (orientation) => {
  await resize(320, 256);
  render(
    <Open defaultValue={null} orientation={orientation}>
      {Array.from({ length: 30 }, (_, index) => (
        <NavigationMenuLink key={index} href="#a">
          Page {index}
        </NavigationMenuLink>
      ))}
    </Open>,
  );
  await tap(getSlot('navigation-menu-trigger'));
  await findSlot('navigation-menu-content');
  for (const one of allSlots('navigation-menu-link')) {
    one.scrollIntoView({ block: 'nearest' });
    expect(isOnTop(one), one.textContent).toBe(true);
    expect(box(one).right).toBeLessThan(box(getSlot('navigation-menu-popup')).right);
  }
  expect([document.documentElement.scrollWidth, scrollY]).toEqual([320, 0]);
});

test('a nested menu shows its content in place', async () => {
  await showStory(stories, 'Nested');
  await page.getByRole('button', { name: 'Industries' }).click();
  await expect.element(link('Retail')).toBeVisible();
  expect(allSlots('navigation-menu-popup')).toHaveLength(1);
});

test('a trigger has one chevron, and none with render', () => {
  render(
    <>
      <Open defaultValue={null} trigger={{ children: <NavigationMenuIcon>+</NavigationMenuIcon> }} />
      <Open defaultValue={null} trigger={{ render: <button /> }} />
    </>,
  );
  expect(allSlots('navigation-menu-icon').map((icon) => icon.textContent)).toEqual(['+']);
});

test('opening it moves nothing on a page with classic scrollbars', async () => {
  addStyles('::-webkit-scrollbar { width: 15px } body { min-height: 300vh }');
  render(<BasicExample />);
  const places = () => allSlots('navigation-menu-item').map((one) => box(one).toJSON());
  const before = places();
  await tap(getSlot('navigation-menu-trigger'));
  await findSlot('navigation-menu-content');
  expect([places(), document.documentElement.clientWidth]).toEqual([before, innerWidth - 15]);
});
