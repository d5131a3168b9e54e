import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { allSlots, box, css, findSlot, frame, getSlot, settle, translated, translatePage } from '../support/index.ts';

const upTo = (length: number) => Array.from({ length }, (_, at) => at + 1);

describe('a late tab', () => {
  function Weeks({ value, count = 15, ...props }: L.TabsProps & { count?: number }) {
    return (
      <L.Tabs value={value} style={{ width: 300, height: 150 }} {...props}>
        <L.TabsList aria-label="Weeks">
          {upTo(count).map((week) => (
            <L.TabsTab key={week} value={week}>{`Week ${week}`}</L.TabsTab>
          ))}
        </L.TabsList>
      </L.Tabs>
    );
  }

  async function expectInView(week: number) {
    await settle();
    const [list, tab] = [box(getSlot('tabs-list')), box(allSlots('tabs-tab')[week - 1])];
    const gaps = [tab.left - list.left, list.right - tab.right, tab.top - list.top, list.bottom - tab.bottom];
    expect(Math.min(...gaps)).toBeGreaterThan(-1);
  }

  test.each([
    ['horizontal', 'ltr'],
    ['horizontal', 'rtl'],
    ['vertical', 'ltr'],
  ] as const)('comes into view when the app chooses it, %s and %s, and the page stays', async (orientation, dir) => {
    function Restored({ week }: { week: number }) {
      const [value, setValue] = useState(1);
      useEffect(() => setValue(week), [week]);
      return (
        <L.Theme dir={dir}>
          <div style={{ height: 2000 }} />
          <Weeks value={value} orientation={orientation} />
        </L.Theme>
      );
    }
    const { rerender } = render(<Restored week={13} />);
    await settle();
    await expectInView(13);
    rerender(<Restored week={2} />);
    await settle();
    await expectInView(2);
    expect(scrollY).toBe(0);
  });

  test('comes into view when it arrives late, or its list is shown late', async () => {
    const { rerender } = render(<Weeks value={12} count={2} />);
    await settle();
    rerender(<Weeks value={12} />);
    await expectInView(12);
    rerender(<Weeks value={6} hidden />);
    await settle();
    rerender(<Weeks value={6} />);
    await expectInView(6);
  });

  test('leaves the list where the user scrolled it', async () => {
    const { rerender } = render(<Weeks value={12} />);
    await expectInView(12);
    getSlot('tabs-list').scrollLeft = 0;
    rerender(<Weeks value={12} count={16} />);
    await expectInView(1);
  });
});

describe('a sticky header', () => {
  const ledger = (columns: number, rows = 60, props?: L.TableProps) => (
    <L.Table stickyHeader {...props}>
      <L.TableHeader>
        <L.TableRow>
          {upTo(columns).map((column) => (
            <L.TableHead key={column}>{`Quarter ${column}`}</L.TableHead>
          ))}
        </L.TableRow>
      </L.TableHeader>
      <L.TableBody>
        {upTo(rows).map((row) => (
          <L.TableRow key={row}>
            <L.TableCell colSpan={columns}>{row}</L.TableCell>
          </L.TableRow>
        ))}
      </L.TableBody>
    </L.Table>
  );
  const hosts: Record<string, (table: ReactNode) => ReactNode> = {
    'scroll-area-viewport': (table) => <L.ScrollArea style={{ width: 360, height: 240 }}>{table}</L.ScrollArea>,
    'dialog-body': (table) => (
      <L.Dialog open>
        <L.DialogContent aria-label="Ledger">
          <L.DialogBody>{table}</L.DialogBody>
        </L.DialogContent>
      </L.Dialog>
    ),
  };

  async function expectStuck(scroller: HTMLElement) {
    await settle();
    scroller.scrollTop = 500;
    await settle();
    expect(scroller.scrollTop).toBe(500);
    expect(box(getSlot('table-header')).top).toBeCloseTo(box(scroller).top + scroller.clientTop, 0);
  }

  describe.each(Object.keys(hosts))('in %s', (slot) => {
    test('stays at the top, also when the rows come late and the table grows too wide', async () => {
      const { rerender } = render(hosts[slot](ledger(2, 0)));
      const scroller = await findSlot(slot);
      rerender(hosts[slot](ledger(2)));
      await expectStuck(scroller);
      rerender(hosts[slot](ledger(20)));
      await expectStuck(scroller);
      getSlot('table-container').scrollLeft = 300;
      expect(getSlot('table-container').scrollLeft).toBe(300);
      expect(getSlot('table-container').tabIndex).toBe(0);
    });

    test('stays in its own frame once the rows outgrow that', async () => {
      const limited = { slotProps: { container: { style: { maxHeight: 160 } } } };
      const { rerender } = render(hosts[slot](ledger(2, 1, limited)));
      await findSlot(slot);
      rerender(hosts[slot](ledger(2, 60, limited)));
      await expectStuck(getSlot('table-container'));
      expect(getSlot('table-container').tabIndex).toBe(0);
    });
  });
});

test('only a long word is broken: a crowded row keeps a label whole, and a table scrolls', () => {
  render(
    <div style={{ width: 240 }}>
      <L.Stack direction="row">
        <L.Text>{'Some words that need the room. '.repeat(8)}</L.Text>
        <div>
          <L.Button>Subscribe</L.Button>
        </div>
      </L.Stack>
      <L.Table>
        <L.TableBody>
          <L.TableRow>
            <L.TableCell>{'0123456789'.repeat(8)}</L.TableCell>
          </L.TableRow>
        </L.TableBody>
      </L.Table>
    </div>,
  );
  expect(box(getSlot('button-root')).width).toBeGreaterThan(80);
  expect(box(getSlot('table-cell')).width).toBeGreaterThan(240);
});

test('a hidden last item leaves no separator, and a hidden avatar is not counted', () => {
  render(
    <>
      <L.Breadcrumbs>
        <L.BreadcrumbsItem>Home</L.BreadcrumbsItem>
        <L.BreadcrumbsItem hidden>Drafts</L.BreadcrumbsItem>
      </L.Breadcrumbs>
      <L.Accordion>
        <L.AccordionItem />
        <L.AccordionItem hidden />
      </L.Accordion>
      <L.AvatarGroup max={1}>
        <L.Avatar hidden name="A" />
        <L.Avatar name="B" />
      </L.AvatarGroup>
    </>,
  );
  expect(css(getSlot('breadcrumbs-step'), 'content', '::after')).toBe('none');
  expect(css(getSlot('accordion-item'), 'border-bottom-width')).toBe('0px');
  expect(getSlot('avatar-group').innerText).toBe('B');
});

test("a server's null is no name, no keys, no limit, and no open panel", async () => {
  const nothing = null as never;
  render(
    <>
      <L.AvatarGroup max={nothing}>
        <L.Avatar name={null} src={null} />
      </L.AvatarGroup>
      <L.Shortcut keys={null} />
      <L.Heading level={nothing}>Title</L.Heading>
      <L.Accordion value={nothing}>
        <L.AccordionItem>
          <L.AccordionTrigger>More</L.AccordionTrigger>
        </L.AccordionItem>
      </L.Accordion>
    </>,
  );
  await userEvent.click(getSlot('accordion-trigger'));
  expect(getSlot('accordion-trigger').ariaExpanded).toBe('false');
  expect(getSlot('avatar-root').textContent).toBe('');
  expect(getSlot('shortcut-root').checkVisibility()).toBe(false);
  expect(getSlot('heading-root').localName).toBe('h2');
});

test('a count and a shortcut change on a translated page', async () => {
  const ui = (count: number, keys: string) => (
    <>
      <L.AvatarGroup max={1}>
        {upTo(count).map((key) => (
          <L.Avatar key={key} />
        ))}
      </L.AvatarGroup>
      <L.Shortcut keys={keys} />
    </>
  );
  const { rerender } = render(ui(3, 'j'));
  translatePage();
  rerender(ui(5, 'k'));
  await frame();
  expect(getSlot('avatar-overflow').textContent).toBe(translated('+4'));
  expect(getSlot('shortcut-root').textContent).toBe(translated('K'));
});
