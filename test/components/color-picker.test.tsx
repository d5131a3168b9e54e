import { render } from '@testing-library/react';
import { Button, Field, FieldError, FieldLabel, Form, Theme } from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/color-picker/ColorPicker.stories.tsx';
import {
  allSlots,
  box,
  centre,
  clickAt,
  css,
  describeConformance,
  describePopup,
  describeStories,
  emulate,
  findSlot,
  getSlot,
  onCleanup,
  querySlot,
  resize,
  settle,
  takeWarnings,
} from '../support/index.ts';

const Tint = (props) => <ColorPicker aria-label="Tint" name="tint" defaultValue="#0000ff" {...props} />;
const held = () => document.querySelector<HTMLInputElement>('[name="tint"]')!.value;
const input = () => getSlot('color-picker-input') as HTMLInputElement;
const slider = (name: string) => page.getByRole('slider', { name }).first().element() as HTMLInputElement;

function stubEyeDropper(open?: () => Promise<object>) {
  vi.stubGlobal(
    'EyeDropper',
    open &&
      class {
        open = open;
      },
  );
  onCleanup(() => vi.unstubAllGlobals());
}

describeStories('color-picker', stories);
describePopup('color-picker-popup', <Tint open />);
describeConformance('color-picker', {
  ColorPicker: {
    slot: 'color-picker-root',
    slots: ['trigger', 'input', 'popup', 'area', 'hue', 'alpha', 'swatches', 'swatch'],
    render: (props) => <Tint open swatches={['red']} {...props} />,
  },
});

test.each([
  ['RebeccaPurple', '#663399'],
  ['F80', '#ff8800'],
  [' #ff880080; ', '#ff880080'],
  ['rgb(255 0 0 / 50%)', '#ff000080'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['oklch(1 0 0)', '#ffffff'],
  ['color(display-p3 0 1 0)', '#00ff00'],
  ['color-mix(in srgb, red 40%, blue)', '#660099'],
  ['transparent', '#00000000'],
])('%s is %s', async (text, value) => {
  render(<Tint />);
  await userEvent.fill(input(), text);
  expect([input().value, held()]).toEqual([text, value]);
  input().blur();
  await expect.element(input()).toHaveValue(value);
});

test('in forced colours it reads and shows the colour itself', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(<Tint />);
  await userEvent.fill(input(), 'teal');
  expect([held(), css(getSlot('color-picker-trigger'), 'color')]).toEqual(['#008080', 'rgb(0, 128, 128)']);
});

test('text that is no colour stays, is flagged on leaving, and stops a submit; Enter submits hex', async () => {
  const sent = [];
  render(
    <Form onFormSubmit={({ tint }) => sent.push(tint)}>
      <Field name="tint">
        <FieldLabel>Tint</FieldLabel>
        <ColorPicker defaultValue="#0000ff" />
        <FieldError />
      </Field>
      <Button type="submit">Save</Button>
    </Form>,
  );
  for (const text of ['#12345', 'var(--x)', 'inherit', 'currentColor', 'bleu']) {
    await userEvent.fill(input(), text);
    expect([held(), querySlot('field-error')], text).toEqual(['', null]);
  }
  await userEvent.tab();
  await expect.element(page.getByRole('alert')).toHaveTextContent('This is not a color.');
  await userEvent.keyboard('{Enter}');
  await expect.element(input()).toHaveFocus();
  expect([sent, input().value]).toEqual([[], 'bleu']);
  await userEvent.fill(input(), 'red');
  await userEvent.keyboard('{Enter}');
  expect(sent).toEqual(['#ff0000']);
});

test('the hue survives black and grey, dragged or typed, and a closed popup', async () => {
  function Controlled() {
    const [value, setValue] = useState<string | null>('#0000ff');
    return <Tint value={value} onValueChange={setValue} />;
  }
  render(<Controlled />);
  await userEvent.fill(input(), 'gray');
  await userEvent.fill(input(), 'black');
  await userEvent.click(getSlot('color-picker-trigger'));
  await findSlot('color-picker-popup');
  expect(slider('Hue').value).toBe('240');
  slider('Hue').focus();
  await userEvent.keyboard('{PageDown>8/}');
  expect([slider('Hue').value, held()]).toEqual(['120', '#000000']);
  slider('Saturation').focus();
  await userEvent.keyboard('{End>10/}{PageUp>10/}');
  expect(held()).toBe('#00ff00');
  await userEvent.keyboard('{PageDown>10/}{PageUp>10/}');
  expect(held()).toBe('#00ff00');
});

test.each(['ltr', 'rtl'] as const)('in a %s theme, presses set saturation, hue and opacity', async (dir) => {
  render(
    <Theme dir={dir}>
      <Tint open />
    </Theme>,
  );
  await findSlot('color-picker-popup');
  const area = box(getSlot('color-picker-area'));
  await clickAt({ x: area.left + area.width / 4, y: area.top + area.height / 2 });
  expect(Math.abs(Number(slider('Saturation').value) - (dir === 'ltr' ? 25 : 75))).toBeLessThanOrEqual(1);
  await clickAt(centre(getSlot('color-picker-hue')));
  expect(Math.abs(Number(slider('Hue').value) - 180)).toBeLessThanOrEqual(2);
  await clickAt(centre(getSlot('color-picker-alpha')));
  expect(held()).toMatch(/^#.{6}(7d|80|82)$/);
});

test('without alpha a value has six digits, and a clear colour turns solid when it is moved', async () => {
  const { rerender } = render(<Tint open withAlpha={false} />);
  await findSlot('color-picker-popup');
  await userEvent.fill(input(), '#ff000080');
  expect([held(), querySlot('color-picker-alpha')]).toEqual(['#ff0000', null]);
  rerender(<Tint open />);
  await userEvent.fill(input(), '#ff000000');
  slider('Hue').focus();
  await userEvent.keyboard('{PageUp>4/}');
  expect(held()).toBe('#ffff00');
});

test('swatches are named, marked and one tab stop; one that is no colour is left out', async () => {
  render(<Tint defaultOpen swatches={['blue', { value: 'rgb(255 0 0)', label: 'Alarm' }, 'nope', '#00f']} />);
  await findSlot('color-picker-popup');
  const states = () => allSlots('color-picker-swatch').map((one) => [one.ariaLabel, one.ariaPressed, one.tabIndex]);
  expect(states()).toEqual([
    [expect.stringMatching(/blue, #0000ff$/), 'true', 0],
    ['Alarm', 'false', -1],
  ]);
  getSlot('color-picker-swatch').focus();
  await userEvent.keyboard('{ArrowRight}{Enter}{Enter}');
  expect([held(), states()[1][1]]).toEqual(['#ff0000', 'true']);
  expect(takeWarnings().join()).toContain('"nope" is no colour');
});

test('the eyedropper takes a colour, keeps the opacity, and may be cancelled', async () => {
  stubEyeDropper(
    vi.fn().mockRejectedValueOnce(new DOMException('', 'AbortError')).mockResolvedValue({ sRGBHex: '#123456' }),
  );
  render(<Tint defaultOpen defaultValue="#0000ff80" />);
  const button = page.getByRole('button', { name: 'Pick a color from the screen' });
  await button.click();
  expect(held()).toBe('#0000ff80');
  await button.click();
  await expect.poll(held).toBe('#12345680');
});

test('a browser without an eyedropper shows no button', async () => {
  stubEyeDropper();
  render(<Tint open />);
  await findSlot('color-picker-popup');
  expect(querySlot('color-picker-eye-dropper')).toBeNull();
});

test('as a swatch alone it is focused by a failed submit, and typed into in its popup', async () => {
  const onBlur = vi.fn();
  render(
    <Form>
      <Field name="tint">
        <FieldLabel>Tint</FieldLabel>
        <ColorPicker withInput={false} required onBlur={onBlur} />
      </Field>
    </Form>,
  );
  document.forms[0].requestSubmit();
  await expect.element(page.getByRole('button', { name: 'Tint' })).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await page.getByRole('textbox', { name: 'Tint' }).fill('teal');
  await userEvent.keyboard('{Escape}');
  await expect.element(getSlot('color-picker-trigger')).toHaveFocus();
  expect([held(), onBlur.mock.calls]).toEqual(['#008080', []]);
});

test('a value that comes back late does not replace what is being typed', async () => {
  const { rerender } = render(<Tint value="#0000ff" />);
  await userEvent.fill(input(), '#123');
  await userEvent.keyboard('45');
  rerender(<Tint value="#112233" />);
  expect(input().value).toBe('#12345');
  rerender(<Tint value="#abcdef" />);
  expect(input().value).toBe('#abcdef');
});

test('a server paints the swatch, and a value adds no declaration of its own', () => {
  expect(renderToString(<Tint defaultValue="oklch(0.6 0.1 200)" />)).toContain('style="color:oklch(0.6 0.1 200)"');
  expect(renderToString(<Tint defaultValue="red;position:fixed" />)).toContain('style="color:transparent"');
});

test.each([
  [400, 150, 'bottom'],
  [400, 210, 'top'],
  [240, 90, 'bottom'],
])('in a window %ipx high, the popup stays clear of a field at %ipx', async (height, top, side) => {
  await resize(360, height);
  render(<Tint style={{ position: 'fixed', top, left: 16, width: 300 }} />);
  await userEvent.click(getSlot('color-picker-trigger'));
  const popup = await findSlot('color-picker-popup');
  await settle();
  const field = box(getSlot('color-picker-root'));
  const [from, to] = side === 'top' ? [0, field.top] : [field.bottom, height];
  expect(box(popup).top).toBeGreaterThanOrEqual(from);
  expect(box(popup).bottom).toBeLessThanOrEqual(to);

  // The square gives way first, since a drag on it cannot scroll.
  const viewport = getSlot('color-picker-viewport');
  expect(viewport.scrollHeight > viewport.clientHeight).toBe(height < 400);
  expect(box(getSlot('color-picker-area')).height).toBeGreaterThanOrEqual(48);
  slider('Opacity').focus();
  await expect.poll(() => box(getSlot('color-picker-alpha')).bottom).toBeLessThan(box(popup).bottom);
});
