import { Toolbar } from '@base-ui/react/toolbar';
import { fireEvent, render } from '@testing-library/react';
import {
  Button,
  Dialog,
  DialogContent,
  DialogTrigger,
  Field,
  FieldDescription,
  FieldLabel,
  Hint,
  Input,
  Tooltip,
  TooltipContent,
  TooltipProvider,
  TooltipTrigger,
} from 'lacquer-ui';
import { createRef, forwardRef, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/hint/Hint.stories.tsx';
import {
  addContainer,
  describeConformance,
  describePopup,
  describeStories,
  findSlot,
  getSlot,
  moveMouse,
  querySlot,
  settle,
  takeWarnings,
  tap,
} from '../support/index.ts';

const Example = ({ children = <Button>Archive</Button>, ...props }) => (
  <div style={{ padding: 100 }}>
    <p id="own">Own.</p>
    <Hint content="Hides it" delay={0} {...props}>
      {children}
    </Hint>
  </div>
);
const button = () => page.getByRole('button').element();
const closed = () => expect.poll(() => querySlot('tooltip-popup')).toBeNull();

describeStories('hint', stories);
describePopup('tooltip-popup', <Example open />);
describeConformance('hint', {
  Hint: {
    slot: 'button-root',
    slots: ['portal', 'positioner', 'popup', 'arrow', 'viewport'].map((key) => [key, `tooltip-${key}`]),
    render: (props) => <Example open {...props} />,
  },
});

test("keeps its child's slot, id, ref and description, and describes it once whether closed or open", async () => {
  const ref = createRef();
  render(
    <Example>
      <Button id="mine" ref={ref} aria-describedby="own">
        Archive
      </Button>
    </Example>,
  );
  expect([ref.current, button().id]).toEqual([getSlot('button-root'), 'mine']);
  await expect.element(button()).toHaveAccessibleDescription('Own. Hides it');
  await userEvent.tab();
  await findSlot('tooltip-popup');
  expect(button()).toHaveAccessibleDescription('Own. Hides it');
});

test('as a label it names its child, and follows a change', async () => {
  const ui = (content) => (
    <Example relationship="label" content={content}>
      <Button>×</Button>
    </Example>
  );
  const { rerender } = render(ui('Mute'));
  await expect.element(button()).toHaveAccessibleName('Mute');
  rerender(ui(<b>Unmute</b>));
  await userEvent.tab();
  await findSlot('tooltip-popup');
  expect(button()).toHaveAccessibleName('Unmute');
  expect(button()).not.toHaveAccessibleDescription();
});

test('hints that say the same share a hidden copy, which stays until the last has gone', () => {
  const ui = (...contents) => contents.map((content, at) => content && <Example key={at} content={content} />);
  const copies = () => [...document.querySelectorAll('body > span[hidden]')].map((copy) => copy.textContent);
  const { rerender } = render(ui('Edit', 'Edit', 'Delete'), { wrapper: StrictMode });
  expect(copies()).toEqual(['Edit', 'Delete']);
  rerender(ui(null, 'Edit', 'Edit'));
  expect(copies()).toEqual(['Edit']);
  for (const one of page.getByRole('button').elements()) expect(one).toHaveAccessibleDescription('Edit');
  rerender(ui());
  expect(copies()).toEqual([]);
});

test('texts that are nearly alike, or are markup, each name their own child', () => {
  const texts = ['a b', 'a_b', 'a-b', 'a-45-b', 'A b', '"a" <b>', '削除', '👍', '\ud83d', 0];
  render(texts.map((text) => <Example key={text} relationship="label" content={text} />));
  const named = page.getByRole('button').elements();
  expect(named.map((one) => one.ariaLabelledByElements.map((copy) => copy.textContent))).toEqual(
    texts.map((text) => [String(text)]),
  );
});

test('a child in a shadow root is described from that root', () => {
  const root = addContainer().attachShadow({ mode: 'open' });
  render(<Example />);
  render(<Example />, { container: root.appendChild(document.createElement('div')) });
  const [copy] = root.querySelector('button').ariaDescribedByElements;
  expect([copy.textContent, copy.getRootNode()]).toEqual(['Hides it', root]);
});

test('a child that swaps its element by itself is still described, and opens the tooltip', async () => {
  let setTag;
  const Child = forwardRef(function Child(props, ref) {
    const [Tag, set] = useState('span');
    setTag = set;
    return Tag && <Tag {...props} ref={ref} />;
  });
  render(
    <Example>
      <Child>Archive</Child>
    </Example>,
  );
  setTag(null);
  await expect.poll(() => document.querySelector('body > span[hidden]')).toBeNull();
  setTag('button');
  await expect.element(page.getByRole('button')).toHaveAccessibleDescription('Hides it');
  await userEvent.tab();
  await findSlot('tooltip-popup');
});

test('names and describes in server HTML', () => {
  addContainer().innerHTML = renderToString(
    <>
      <Example
        content={
          <>
            Hides <b>it</b>
          </>
        }
      />
      <Example relationship="label" />
    </>,
  );
  const [described, named] = page.getByRole('button').elements();
  expect(described).toHaveAccessibleDescription('Hides it');
  expect(named).toHaveAccessibleName('Hides it');
});

test('adds nothing to a table row, on the server or in the browser', async () => {
  const ui = (
    <table>
      <tbody>
        <tr>
          <Hint content="Net of tax">
            <td>12</td>
          </Hint>
        </tr>
      </tbody>
    </table>
  );
  expect(renderToString(ui)).toMatch(/<tr><td[^>]*>12<\/td><\/tr>/);
  const { container } = render(ui);
  await expect.element(page.getByRole('cell')).toHaveAttribute('aria-describedby');
  expect(container.querySelector('tr')!.childNodes).toHaveLength(1);
});

test.each([
  [
    'around',
    <Hint content="Hides it">
      <DialogTrigger render={<Button aria-describedby="own" />}>Archive</DialogTrigger>
    </Hint>,
  ],
  [
    'inside',
    <DialogTrigger
      aria-describedby="own"
      render={
        <Hint content="Hides it">
          <Button>Archive</Button>
        </Hint>
      }
    />,
  ],
])('works %s another trigger', async (_name, trigger) => {
  render(
    <Dialog>
      <p id="own">Own.</p>
      {trigger}
      <DialogContent aria-label="Archive" />
    </Dialog>,
  );
  const element = getSlot('dialog-trigger');
  await expect.element(element).toHaveAccessibleDescription('Own. Hides it');
  await userEvent.tab();
  await findSlot('tooltip-popup');
  expect(element).not.toHaveAttribute('data-popup-open');
  await userEvent.keyboard('{Enter}');
  await findSlot('dialog-popup');
  await closed();
  await userEvent.keyboard('{Escape}');
  await expect.element(element).toHaveFocus();
});

test('in a toolbar, the arrow keys move the hint along', async () => {
  render(
    <StrictMode>
      <Toolbar.Root style={{ margin: 100 }}>
        <Hint content="Bold" relationship="label">
          <Toolbar.Button ref={() => {}}>B</Toolbar.Button>
        </Hint>
        <Toolbar.Button
          render={
            <Hint content="Italic" relationship="label">
              <Button>I</Button>
            </Hint>
          }
        />
      </Toolbar.Root>
    </StrictMode>,
  );
  await userEvent.tab();
  await expect.element(page.getByRole('tooltip', { name: 'Bold' })).toBeVisible();
  await userEvent.keyboard('{ArrowRight}');
  await expect.element(page.getByRole('button', { name: 'Italic' })).toHaveFocus();
  await expect.poll(() => querySlot('tooltip-popup')?.textContent).toBe('Italic');
  expect(page.getByRole('toolbar').element().childNodes).toHaveLength(2);
});

test("on a Field's input it adds to the field's description", async () => {
  render(
    <Field>
      <FieldLabel>Card</FieldLabel>
      <Hint content="Hides it">
        <Input />
      </Hint>
      <FieldDescription>Own.</FieldDescription>
    </Field>,
  );
  await expect.element(page.getByRole('textbox', { name: 'Card' })).toHaveAccessibleDescription('Hides it Own.');
});

test('a disabled Button says why and never activates, and Escape spares its dialog', async () => {
  const onClick = vi.fn();
  render(
    <Dialog defaultOpen>
      <DialogContent aria-label="Outer">
        <Button>First</Button>
        <Example>
          <Button disabled onClick={onClick}>
            Publish
          </Button>
        </Example>
      </DialogContent>
    </Dialog>,
  );
  await expect.element(page.getByText('First')).toHaveFocus();
  await userEvent.tab();
  await findSlot('tooltip-popup');
  await userEvent.keyboard('{Enter} {Escape}');
  await closed();
  expect(onClick).not.toHaveBeenCalled();
  expect(getSlot('dialog-popup')).toHaveAttribute('data-open');
});

test('by touch its child acts on the first tap', async () => {
  const onClick = vi.fn();
  render(
    <Example>
      <button onClick={onClick}>Archive</button>
    </Example>,
  );
  await tap(button());
  await expect.poll(() => onClick).toHaveBeenCalledOnce();
  expect(querySlot('tooltip-popup')).toBeNull();
});

const text = 'A rather long name for a file';
const ellipsis = { display: 'block', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } as const;
const clamp = { display: '-webkit-box', overflow: 'hidden', WebkitBoxOrient: 'vertical', WebkitLineClamp: 1 } as const;

test.each([
  [
    'an ellipsis',
    <a href="#file" style={ellipsis}>
      {text}
    </a>,
  ],
  [
    'a line clamp',
    <a href="#file" style={clamp}>
      {text}
    </a>,
  ],
  [
    'an inner element',
    <a href="#file">
      <span style={ellipsis}>{text}</span>
    </a>,
  ],
])('whenTruncated opens only while %s cuts the text off', async (_name, link) => {
  const ui = (width) => (
    <div style={{ width, margin: 100 }}>
      <Hint content={text} whenTruncated delay={0}>
        {link}
      </Hint>
    </div>
  );
  const { rerender } = render(ui(500));
  await userEvent.tab();
  await settle();
  expect(querySlot('tooltip-popup')).toBeNull();
  rerender(ui(80));
  await moveMouse(page.getByRole('link').element());
  await findSlot('tooltip-popup');
  expect(page.getByRole('link').element()).not.toHaveAccessibleDescription();
});

test('empty content gives no tooltip, and the child stays mounted', async () => {
  const { rerender } = render(<Example />);
  const element = button();
  await userEvent.tab();
  await findSlot('tooltip-popup');
  rerender(<Example content="" />);
  await closed();
  expect(element).toHaveFocus();
  expect(element).not.toHaveAttribute('aria-describedby');
});

test('renders its child once, and keeps it mounted through the first hover', async () => {
  let renders = 0;
  const Child = forwardRef<HTMLButtonElement>(function Child(props, ref) {
    renders += 1;
    return (
      <button {...props} ref={ref}>
        Archive
      </button>
    );
  });
  render(
    <Example>
      <Child />
    </Example>,
  );
  const element = button();
  expect(element).toHaveAccessibleDescription('Hides it');
  expect(renders).toBe(1);
  await moveMouse(element);
  await findSlot('tooltip-popup');
  expect(button()).toBe(element);
});

test('the first hover opens it after a delay, reports why, and can go on to the popup', async () => {
  const onOpenChange = vi.fn();
  render(<Example delay={20} onOpenChange={onOpenChange} />);
  await moveMouse(button());
  await findSlot('tooltip-popup');
  await settle();
  const changes = onOpenChange.mock.calls.map(([open, { reason, trigger }]) => [open, reason, trigger === button()]);
  expect(changes).toEqual([[true, 'trigger-hover', true]]);
  await moveMouse(await findSlot('tooltip-popup'));
  await settle();
  expect(getSlot('tooltip-popup')).toHaveAttribute('data-open');
  await moveMouse(page.getByText('Own.').element());
  await closed();
});

test("a hint that was never hovered has the provider's delay, or none while another is open", async () => {
  render(
    <TooltipProvider delay={60_000}>
      <Example content="First" />
      <Example content="Second" delay={undefined} />
      <Example content="Third" delay={undefined} />
    </TooltipProvider>,
  );
  const [first, second, third] = page.getByRole('button').elements();
  await moveMouse(third);
  await settle();
  expect(querySlot('tooltip-popup')).toBeNull();
  await moveMouse(first);
  await expect.element(page.getByRole('tooltip', { name: 'First' })).toBeVisible();
  await userEvent.hover(second);
  await expect.poll(() => querySlot('tooltip-popup')?.textContent).toBe('Second');
});

test('opens for a focus that comes as it mounts, and for mouse events alone', async () => {
  const { unmount } = render(
    <Example>
      <input autoFocus aria-label="Name" />
    </Example>,
  );
  await findSlot('tooltip-popup');
  unmount();
  render(<Example />);
  fireEvent.mouseEnter(button());
  await findSlot('tooltip-popup');
});

test('a tooltip around it stays closed at its first focus', async () => {
  const onOpenChange = vi.fn();
  render(
    <Tooltip onOpenChange={onOpenChange}>
      <TooltipTrigger render={<div />}>
        <Example />
      </TooltipTrigger>
      <TooltipContent>Outer</TooltipContent>
    </Tooltip>,
  );
  await userEvent.tab();
  await expect.element(page.getByRole('tooltip', { name: 'Hides it' })).toBeVisible();
  expect(onOpenChange).not.toHaveBeenCalled();
});

test('follows `open`, and starts with `defaultOpen`, at its child', async () => {
  const isAbove = () => {
    const gap = button().getBoundingClientRect().top - getSlot('tooltip-popup').getBoundingClientRect().bottom;
    return gap > 0 && gap < 20;
  };
  const { rerender } = render(<Example open={false} />);
  rerender(<Example open />);
  await findSlot('tooltip-popup');
  await expect.poll(isAbove).toBe(true);
  rerender(<Example open={false} />);
  await closed();
  rerender(<Example key="anew" defaultOpen />);
  await findSlot('tooltip-popup');
  await expect.poll(isAbove).toBe(true);
});

test('misuse is named', async () => {
  expect(() => renderToString(<Hint content="Hides it">Archive</Hint>)).toThrow('exactly one element');
  const Deaf = () => <button>Archive</button>;
  render(
    <Example>
      <Deaf />
    </Example>,
  );
  await settle();
  expect(takeWarnings().join()).toContain('took no ref');
});
