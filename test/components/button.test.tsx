import { render } from '@testing-library/react';
import { oklch, wcagContrast } from 'culori';
import { Button, ButtonLink, Theme, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/button/Button.stories.tsx';
import {
  allSlots,
  box,
  clickAt,
  css,
  describeConformance,
  describeStories,
  emulate,
  getSlot,
  moveMouse,
  settle,
} from '../support/index.ts';

describeStories('button', stories);
describeConformance('button', {
  Button: { slot: 'button-root', render: (props) => <Button {...props} /> },
  ButtonLink: { slot: 'button-link', render: (props) => <ButtonLink href="#" {...props} /> },
});

test('each size has its height, and icon sizes are square', () => {
  const sizes = ['xs', 'sm', 'md', 'lg', 'icon-sm', 'icon', 'icon-lg'];
  render(
    sizes.map((size) => (
      <Button key={size} size={size}>
        A
      </Button>
    )),
  );
  const boxes = allSlots('button-root').map(box);
  expect(boxes.map((one) => one.height)).toEqual([24, 32, 36, 40, 32, 36, 40]);
  expect(boxes.slice(4).map((one) => one.width)).toEqual([32, 36, 40]);
});

test('loading keeps width, name and focus, and blocks a second submit', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const form = (loading) => (
    <form onSubmit={onSubmit}>
      <input aria-label="Name" />
      <Button type="submit" loading={loading}>
        Save changes
      </Button>
    </form>
  );
  const { rerender } = render(form(false));
  const button = getSlot('button-root');
  const { width } = box(button);
  await userEvent.click(button);
  rerender(form(true));

  expect(box(button).width).toBe(width);
  expect(button).toHaveFocus();
  expect(button).toHaveAccessibleName('Save changes');
  expect(button).toHaveAttribute('aria-busy', 'true');
  await userEvent.keyboard('{Enter} ');
  await clickAt(button);
  await userEvent.type(page.getByLabelText('Name'), '{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('loading keeps the children mounted', () => {
  const ui = (loading) => (
    <Button loading={loading}>
      <b>Save</b> changes
    </Button>
  );
  const { rerender } = render(ui(false));
  const label = getSlot('button-root').firstChild;
  rerender(ui(true));
  expect(getSlot('button-root').firstChild).toBe(label);
});

test('a disabled button with a tooltip takes focus, says why and never activates', async () => {
  const onClick = vi.fn();
  render(
    <>
      <Button disabled>Skipped</Button>
      <Tooltip>
        <TooltipTrigger render={<Button disabled onClick={onClick} />}>Publish</TooltipTrigger>
        <TooltipContent>Owners only</TooltipContent>
      </Tooltip>
    </>,
  );
  await userEvent.tab();
  await expect.element(getSlot('tooltip-trigger')).toHaveAccessibleDescription('Owners only');
  await userEvent.keyboard('{Enter} ');
  await clickAt(getSlot('tooltip-trigger'));
  expect(onClick).not.toHaveBeenCalled();
});

test("a link, or a router's, looks like a button and is announced as a link", () => {
  const RouterLink = ({ to, ...props }) => <a href={to} {...props} />;
  render(
    <>
      <Button>Button</Button>
      <ButtonLink href="#a">Plain</ButtonLink>
      <ButtonLink render={<RouterLink to="#b" />}>Routed</ButtonLink>
    </>,
  );
  const look = (element) =>
    ['background-color', 'color', 'height', 'font', 'text-decoration-line'].map((name) => css(element, name));
  const links = page.getByRole('link').elements();
  expect(links.map((link) => link.getAttribute('href'))).toEqual(['#a', '#b']);
  for (const link of links) expect(look(link)).toEqual(look(getSlot('button-root')));
});

test('the hover colour follows --color-primary set on a wrapper', async () => {
  const hoverOf = async (button) => {
    await moveMouse(button);
    await settle();
    return css(button, 'background-color');
  };
  render(
    <>
      <Button>Default</Button>
      <div style={{ '--color-primary': 'teal' }}>
        <Button>Wrapped</Button>
      </div>
      <Theme tokens={{ '--button-bg': 'teal' }}>
        <Button>Themed</Button>
      </Theme>
    </>,
  );
  const [plain, wrapped, themed] = allSlots('button-root');
  const hover = await hoverOf(wrapped);
  expect(hover).not.toBe('rgb(0, 128, 128)');
  expect(hover).not.toBe(await hoverOf(plain));
  expect(hover).toBe(await hoverOf(themed));
});

test('in forced colours a button keeps its shape and focus ring', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(<Button variant="ghost">Skip</Button>);
  expect(css(getSlot('button-root'), 'border-top')).toBe('1px solid rgb(0, 0, 0)');
  await userEvent.tab();
  await settle();
  const button = getSlot('button-root');
  expect([css(button, 'outline-style'), css(button, 'outline-width')]).toEqual(['solid', '2px']);
});

test.each([
  ['#0f766e', 'white'],
  ['#facc15', 'black'],
  ['black', 'white'],
  ['white', 'black'],
])('hovering a %s button shows, and keeps its text readable', async (fill, text) => {
  render(
    <Theme colorScheme="dark" tokens={{ '--color-primary': fill, '--color-primary-foreground': text }}>
      <Button>Go</Button>
    </Theme>,
  );
  await moveMouse(getSlot('button-root'));
  await settle();
  const hover = css(getSlot('button-root'), 'background-color');
  expect(Math.abs(oklch(hover).l - oklch(fill).l)).toBeGreaterThan(0.04);
  expect(wcagContrast(hover, text)).toBeGreaterThan(4.5);
});
