// What each mend for screen readers rests on. `npm run test:speech` hears the result.
import { render } from '@testing-library/react';
import * as L from 'lacquer-ui';
import { DatePicker } from 'lacquer-ui/date';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { announce } from '../../src/core/announce.ts';
import { announcements, findSlot, getSlot } from '../support/index.ts';
import Required from '../speech/pages/Required.tsx';

function runOn(system: string) {
  const spies = [
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(`Mozilla/5.0 (${system})`),
    vi.spyOn(navigator, 'maxTouchPoints', 'get').mockReturnValue(0),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
}

/** What `read` gives just after the frame in which `selector` first matches. */
function atFirst<Result>(selector: string, read: () => Result): Promise<Result> {
  return new Promise((resolve) => {
    const check = () =>
      document.querySelector(selector) ? setTimeout(() => resolve(read())) : requestAnimationFrame(check);
    check();
  });
}

test('a repeated announcement differs from the last, which Orca would drop', async () => {
  announce('Copied');
  announce('Copied');
  await expect.poll(announcements).toEqual(['Copied', 'Copied']);
  const [first, second] = document.querySelectorAll('[data-announcement]');
  expect(second.textContent).not.toBe(first.textContent);
});

test.each([
  ['X11; Linux x86_64', false],
  ['X11; Linux x86_64) HeadlessChrome (', true],
  ['Windows NT 10.0', true],
] as const)('on %s, a tooltip describes its trigger along with the focus: %s', async (system, atOnce) => {
  runOn(system);
  const { getByRole } = render(
    <L.Tooltip>
      <L.TooltipTrigger>Watch</L.TooltipTrigger>
      <L.TooltipContent>Get an email</L.TooltipContent>
    </L.Tooltip>,
  );
  const trigger = getByRole('button');
  const early = atFirst('[role="tooltip"]:not([data-starting-style])', () => trigger.hasAttribute('aria-describedby'));
  await userEvent.tab();
  expect(await early).toBe(atOnce);
  await expect.element(trigger).toHaveAccessibleDescription('Get an email');
});

test('a tooltip that repeats the label beside a badge describes nothing', async () => {
  runOn('Windows NT 10.0');
  const { getByRole } = render(
    <L.Tooltip>
      <L.TooltipTrigger>
        <span>Inbox</span> <L.Badge>12</L.Badge>
      </L.TooltipTrigger>
      <L.TooltipContent>Inbox</L.TooltipContent>
    </L.Tooltip>,
  );
  const shown = atFirst('[role="tooltip"]:not([data-starting-style])', () => getByRole('button'));
  await userEvent.tab();
  expect(await shown).not.toHaveAttribute('aria-describedby');
});

describe('errors', () => {
  const errors = () => [...document.querySelectorAll<HTMLElement>('[role="alert"]')];
  const voices = () => errors().map((one) => (one.id ? (one.ariaLive ?? 'alert') : 'held'));

  test.each([
    ['X11; Linux x86_64', 'button', ['held', 'off', 'off']],
    ['X11; Linux x86_64', 'textbox', ['off', 'off', 'off']],
    ['Windows NT 10.0', 'button', ['off', 'off', 'off']],
    ['Windows NT 10.0', 'textbox', ['alert', 'off', 'off']],
  ] as const)('on %s, a submit from a %s leaves the focused field to speak', async (system, role, expected) => {
    runOn(system);
    render(<Required />);
    page.getByRole(role).first().element().focus();
    const first = atFirst('[role="alert"]', voices);
    await userEvent.keyboard('{Enter}');
    expect(await first).toEqual(expected);
    await expect.poll(voices).toEqual(['alert', 'alert', 'alert']);
    expect(document.activeElement).toHaveAccessibleDescription('Enter your name.');
    expect(announcements()).toEqual([]);
  });

  test('one that follows a submit is announced if focus reaches no invalid field', async () => {
    const ui = (isWrong: boolean) => (
      <L.Form onFormSubmit={() => {}}>
        <L.Field>{isWrong && <L.FieldError match>Sold out</L.FieldError>}</L.Field>
        <L.Button type="submit">Send</L.Button>
      </L.Form>
    );
    const { rerender } = render(ui(false));
    await page.getByRole('button').click();
    rerender(ui(true));
    await expect.poll(announcements).toEqual(['Sold out']);
  });

  test('one in a field that has been left is an alert, also after a submit', async () => {
    runOn('X11; Linux x86_64');
    render(
      <L.Form validationMode="onBlur" onFormSubmit={() => {}}>
        <L.Field validate={(value) => (value ? 'Taken' : null)}>
          <L.Input />
          <L.FieldError />
        </L.Field>
        <L.Button type="submit">Send</L.Button>
      </L.Form>,
    );
    await page.getByRole('button').click();
    const first = atFirst('[role="alert"]', voices);
    await userEvent.type(page.getByRole('textbox'), 'a{Tab}');
    expect(await first).toEqual(['alert']);
  });
});

test("a loading Button is described so, in the theme's words", async () => {
  const ui = (loading: boolean) => (
    <L.Theme messages={{ loading: 'Lädt' }}>
      <L.Button loading={loading}>Save</L.Button>
    </L.Theme>
  );
  const { getByRole, rerender } = render(ui(true));
  expect(getByRole('button', { name: 'Save' })).toHaveAttribute('aria-description', 'Lädt');
  rerender(ui(false));
  expect(getByRole('button')).not.toHaveAttribute('aria-description');
});

test.each([undefined, false])('a Select with finalFocus %s, as its list starts to close', async (finalFocus) => {
  render(
    <L.Select items={['Viewer', 'Editor']}>
      <L.SelectTrigger aria-label="Role" />
      <L.SelectContent finalFocus={finalFocus} style={{ transition: 'opacity 100s' }} />
    </L.Select>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  const popup = await findSlot('select-popup');
  await expect.element(page.getByRole('option', { name: 'Viewer' })).toHaveFocus();
  await expect.poll(() => popup.hasAttribute('data-starting-style')).toBe(false);
  popup.getAnimations().forEach((one) => one.finish());
  await userEvent.keyboard('{Enter}');
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  expect(popup.checkVisibility()).toBe(true);
  expect(getSlot('select-trigger')).toHaveAttribute('aria-expanded', 'false');
  expect(document.activeElement === getSlot('select-trigger')).toBe(finalFocus === undefined);
});

test('a DatePicker tells Orca where focus went from its calendar', async () => {
  runOn('X11; Linux x86_64');
  const popup = { style: { transition: 'opacity 100s' } };
  render(<DatePicker aria-label="Due" defaultValue="2026-04-15" slotProps={{ popup }} />);
  await page.getByRole('button', { name: 'Choose date' }).click();
  await expect.element(page.getByRole('button', { name: /April 15/ })).toHaveFocus();
  await expect.poll(() => getSlot('date-picker-popup').hasAttribute('data-starting-style')).toBe(false);
  getSlot('date-picker-popup')
    .getAnimations()
    .forEach((one) => one.finish());
  await userEvent.keyboard('{ArrowRight}{Enter}');
  await expect.poll(announcements).toEqual(['Choose date']);
});

describe('Combobox', () => {
  const items = [
    { value: 1, label: 'Bug' },
    { value: 2, label: 'Design' },
    { value: 3, label: 'Docs' },
  ];
  const Labels = (props: object) => (
    <L.Combobox items={items} {...props}>
      <L.ComboboxInput aria-label="Labels" />
      <L.ComboboxContent />
    </L.Combobox>
  );

  test('says how many match, or that none do, once for each pause in typing', async () => {
    render(<Labels />);
    await userEvent.keyboard('{Tab}d');
    await expect.poll(announcements).toEqual(['2 results']);
    await userEvent.keyboard('oz');
    await expect.poll(announcements).toEqual(['2 results', 'No results']);
    expect(getSlot('combobox-empty').ariaLive).toBe('off');
  });

  test('names the chip that the user adds or removes', async () => {
    render(<Labels multiple defaultValue={[2]} />);
    await userEvent.keyboard('{Tab}{Backspace}');
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Bug' }).click();
    const ofChips = () => announcements().filter((text) => !text.endsWith('results'));
    await expect.poll(ofChips).toEqual(['Removed Design', 'Added Bug']);
  });

  test("says nothing of the app's own change, or of one that it refuses", async () => {
    const { rerender } = render(<Labels multiple value={[1]} />);
    rerender(<Labels multiple value={[1, 2]} />);
    await userEvent.keyboard('{Tab}{Backspace}');
    announce('End');
    await expect.poll(announcements).toEqual(['End']);
  });
});

test('a TagsInput, which is a Combobox inside, names a removed tag once', async () => {
  render(<L.TagsInput aria-label="Topics" defaultValue={['React']} />);
  await userEvent.keyboard('{Tab}{Backspace}');
  await expect.element(page.getByText('React', { exact: true })).not.toBeInTheDocument();
  announce('End');
  await expect.poll(announcements).toEqual(['Removed React', 'End']);
});

test('a NumberField says a stepped value as it is shown, and not a typed one', async () => {
  render(<L.NumberField aria-label="Price" locale="en-US" format={{ style: 'currency', currency: 'USD' }} />);
  await userEvent.keyboard('{Tab}5{ArrowUp}');
  await expect.poll(announcements).toEqual(['$6.00']);
});

test.each([
  ['', 0],
  ['12', 2],
])('an OTPField holding "%s" has its description where Tab arrives, and not on the next box', async (code, index) => {
  const { getAllByRole } = render(
    <L.Field>
      <L.FieldLabel>Code</L.FieldLabel>
      <L.OTPField length={6} defaultValue={code} />
      <L.FieldDescription>Sent by text</L.FieldDescription>
    </L.Field>,
  );
  await userEvent.tab();
  expect(getAllByRole('textbox')[index]).toHaveFocus();
  expect(document.activeElement).toHaveAccessibleDescription('Sent by text');
  await userEvent.keyboard('7');
  expect(document.activeElement).not.toHaveAccessibleDescription();
});
