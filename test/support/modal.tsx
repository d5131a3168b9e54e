import { render } from '@testing-library/react';
import * as ui from 'lacquer-ui';
import { useState } from 'react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { describeConformance } from './conformance.tsx';
import { clickAt, emulate, resize, tap } from './device.ts';
import { allSlots, box, css, findSlot, getSlot, isOnTop, querySlot, settle } from './dom.ts';
import { expectPrintedWhole } from './hosts.tsx';
import { describePopup } from './popup.tsx';
import { addStyles } from './cleanup.ts';

const pascal = (name: string) => name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());

export const gone = (slot: string) => expect.poll(() => querySlot(slot)).toBeNull();

/** Puts the test page's own URL back afterwards. */
export function keepUrl() {
  const { href } = location;
  history.pushState(null, '', href);
  onTestFinished(() => history.replaceState(null, '', href));
}

/** For `describeConformance`: the parts that a sibling of Dialog has, with the `extra` ones inside its popup. */
export function modalParts(family: string, ...extra: string[]): Parameters<typeof describeConformance>[1] {
  const name = pascal(family);
  const [Root, Trigger, Content] = ['', 'Trigger', 'Content'].map((part) => ui[name + part]);
  const open = (props: object) => (
    <Root defaultOpen>
      <Content aria-label="Test" {...props} />
    </Root>
  );
  const inner = ['header', 'title', 'description', 'body', 'footer', 'action', ...extra].map((part) => {
    const Part = ui[name + pascal(part)];
    return [
      name + pascal(part),
      { slot: `${family}-${part}`, render: (props) => open({ children: <Part {...props} /> }) },
    ];
  });
  return {
    [`${name}Trigger`]: {
      slot: `${family}-trigger`,
      render: (props) => (
        <Root>
          <Trigger {...props} />
        </Root>
      ),
    },
    [`${name}Content`]: { slot: `${family}-popup`, slots: ['portal', 'backdrop', 'viewport'], render: open },
    ...Object.fromEntries(inner),
  };
}

/** What each sibling of Dialog promises. */
export function describeModal(family: string) {
  const name = pascal(family);
  const [Root, Trigger, Content, Header, Title, Body, Footer, Action] = [
    '',
    'Trigger',
    'Content',
    'Header',
    'Title',
    'Body',
    'Footer',
    'Action',
  ].map((part) => ui[name + part]);
  const popup = `${family}-popup`;
  const Example = ({ children, ...props }: { children?: React.ReactNode; [prop: string]: unknown }) => (
    <Root {...props}>
      <Trigger>Open</Trigger>
      <Content>
        <Header>
          <Title>Terms</Title>
        </Header>
        {children}
      </Content>
    </Root>
  );
  const done = (
    <Footer>
      <Action>Done</Action>
    </Footer>
  );

  describePopup(popup, <Example defaultOpen />);

  describe(`${name} as a modal`, () => {
    test('by keyboard, detached triggers hand over their payload, and focus is held and returned', async () => {
      const handle = ui[`create${name}Handle`]();
      render(
        <>
          <Trigger handle={handle} payload="First">
            One
          </Trigger>
          <Trigger handle={handle} payload="Second">
            Two
          </Trigger>
          <Root handle={handle}>
            {({ payload }) => (
              <Content>
                <Title>{payload}</Title>
                {done}
              </Content>
            )}
          </Root>
        </>,
      );
      await userEvent.keyboard('{Tab}{Tab}{Enter}');
      expect(await findSlot(popup)).toHaveAccessibleName('Second');
      await expect.poll(() => getSlot(popup).contains(document.activeElement)).toBe(true);
      for (let turn = 0; turn < 2; turn += 1) {
        await userEvent.tab();
        await expect.element(getSlot(`${family}-action`)).toHaveFocus();
      }
      await userEvent.keyboard('{Escape}');
      await gone(popup);
      await expect.element(allSlots(`${family}-trigger`)[1]).toHaveFocus();
    });

    test('a controlled triggerId chooses the payload', async () => {
      function Controlled() {
        const [open, setOpen] = useState(false);
        return (
          <Root open={open} triggerId="b">
            {({ payload }) => (
              <>
                <Trigger id="a" payload="First" />
                <Trigger id="b" payload="Second" />
                <button onClick={() => setOpen(true)}>Show</button>
                <Content aria-label={payload} />
              </>
            )}
          </Root>
        );
      }
      render(<Controlled />);
      await page.getByText('Show').click();
      expect(await findSlot(popup)).toHaveAccessibleName('Second');
    });

    test('by touch, and with reduced motion, it opens and closes', async () => {
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      render(<Example>{done}</Example>);
      await tap(getSlot(`${family}-trigger`));
      await tap(await findSlot(`${family}-action`));
      await gone(popup);
    });

    test("its variables fall back to Dialog's, work on the part, and leave a Dialog inside alone", async () => {
      const sheet = addStyles(':root { --dialog-bg: rgb(1, 1, 1) }');
      render(
        <Example defaultOpen>
          <Footer style={{ [`--${family}-footer-gap`]: '33px' }} />
          <ui.Dialog defaultOpen>
            <ui.DialogContent aria-label="Inner" />
          </ui.Dialog>
        </Example>,
      );
      await findSlot('dialog-popup');
      const colors = () => [popup, 'dialog-popup'].map((slot) => css(getSlot(slot), 'background-color'));
      expect(colors()).toEqual(['rgb(1, 1, 1)', 'rgb(1, 1, 1)']);
      sheet.append(`:root { --${family}-bg: rgb(2, 2, 2) }`);
      expect(colors()).toEqual(['rgb(2, 2, 2)', 'rgb(1, 1, 1)']);
      expect(css(getSlot(`${family}-footer`), 'column-gap')).toBe('33px');
      expect(isOnTop(getSlot('dialog-popup')), 'the inner dialog is on top').toBe(true);
      expect(css(getSlot(popup), 'filter'), 'and the outer is dimmed').toBe('brightness(0.75)');
    });

    test.each([
      [800, 500],
      [320, 256],
    ])('at %i by %i, all of a long form is in reach', async (width, height) => {
      await resize(width, height);
      render(
        <Example defaultOpen>
          <form>
            <Body>
              {Array.from({ length: 60 }, (_, index) => (
                <p key={index}>Clause</p>
              ))}
            </Body>
            {done}
          </form>
        </Example>,
      );
      const last = (await findSlot(`${family}-body`)).lastElementChild!;
      const ends = [getSlot(`${family}-title`), getSlot(`${family}-action`)];
      for (const element of [...ends, last]) {
        element.scrollIntoView({ block: 'nearest' });
        expect(isOnTop(element)).toBe(true);
      }
      if (height === 500) expect(ends.map(isOnTop), 'header and footer stay').toEqual([true, true]);
      expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(width);
    });

    test('on paper it is whole, and alone', async () => {
      render(
        <Example defaultOpen>
          <Body>
            {Array.from({ length: 90 }, (_, index) => (
              <p key={index}>Clause</p>
            ))}
          </Body>
          {done}
        </Example>,
      );
      await expectPrintedWhole(await findSlot(popup), getSlot(`${family}-trigger`));
    });

    test('opening moves nothing on a page with classic scrollbars', async () => {
      render(
        <main style={{ height: 3000, textAlign: 'center' }}>
          <Example />
        </main>,
      );
      const trigger = getSlot(`${family}-trigger`);
      const before = box(trigger).toJSON();
      await clickAt(trigger);
      await findSlot(popup);
      await settle();
      expect(box(trigger).toJSON()).toEqual(before);
    });

    test("opened from a menu item, it returns focus to the menu's trigger", async () => {
      const handle = ui[`create${name}Handle`]();
      render(
        <>
          <ui.Menu>
            <ui.MenuTrigger>Actions</ui.MenuTrigger>
            <ui.MenuContent>
              <ui.MenuItem onClick={() => handle.open(null)}>Show</ui.MenuItem>
            </ui.MenuContent>
          </ui.Menu>
          <Root handle={handle}>
            <Content aria-label="Test">{done}</Content>
          </Root>
        </>,
      );
      await page.getByText('Actions').click();
      await page.getByText('Show').click();
      await gone('menu-popup');
      await page.getByText('Done').click();
      await gone(popup);
      await expect.element(getSlot('menu-trigger')).toHaveFocus();
    });

    test('opened from a Popover it is on top, and so is a menu inside it', async () => {
      render(
        <ui.Popover>
          <ui.PopoverTrigger>Start</ui.PopoverTrigger>
          <ui.PopoverContent aria-label="First">
            <Example>
              <ui.Menu>
                <ui.MenuTrigger>Actions</ui.MenuTrigger>
                <ui.MenuContent>
                  <ui.MenuItem>Print</ui.MenuItem>
                </ui.MenuContent>
              </ui.Menu>
            </Example>
          </ui.PopoverContent>
        </ui.Popover>,
      );
      for (const step of ['popover', family, 'menu']) {
        await clickAt(getSlot(`${step}-trigger`));
        expect(isOnTop(await findSlot(`${step}-popup`)), step).toBe(true);
      }
      expect(isOnTop(getSlot('popover-popup'))).toBe(false);
    });

    test('paramName writes the URL, and Back closes it', async () => {
      keepUrl();
      render(<Example paramName="terms" />);
      await clickAt(getSlot(`${family}-trigger`));
      await expect.poll(() => location.search).toContain('terms=true');
      history.back();
      await gone(popup);
    });
  });
}
