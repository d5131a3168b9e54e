import {
  Meter,
  MeterValue,
  NumberField,
  Pagination,
  Progress,
  ProgressValue,
  Slider,
  SliderControl,
  SliderValue,
  Theme,
} from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { Calendar, DateRangePicker, DateTimePicker, TimeField } from 'lacquer-ui/date';
import type { ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { sections, shown } from '../support/dates.ts';
import { addContainer, getSlot, onCleanup, settle } from '../support/index.ts';

/** Hydrates what a server with other locale data wrote, and returns the server's elements that were lost. */
async function hydrate(ui: ReactNode, onServer: () => void, inBrowser = () => {}) {
  const container = addContainer();
  onCleanup(() => vi.restoreAllMocks());
  onServer();
  container.innerHTML = renderToString(ui);
  vi.restoreAllMocks();
  inBrowser();
  const served = [...container.querySelectorAll('[data-slot]')];
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, ui, { onRecoverableError });
  onCleanup(() => root.unmount());
  await settle();
  await settle();
  expect(onRecoverableError).not.toHaveBeenCalled();
  return served.filter((element) => !element.isConnected);
}

function changeFormat(Format: { prototype: object }, change: (text: string, self: object, value: unknown) => string) {
  const { get } = Object.getOwnPropertyDescriptor(Format.prototype, 'format')!;
  vi.spyOn(Format.prototype as { format: unknown }, 'format', 'get').mockImplementation(function (this: object) {
    const format = get!.call(this);
    return (value: unknown) => change(format(value), this, value);
  });
}

function changeParts(change: (parts: Intl.DateTimeFormatPart[]) => Intl.DateTimeFormatPart[]) {
  const { formatToParts } = Intl.DateTimeFormat.prototype;
  vi.spyOn(Intl.DateTimeFormat.prototype, 'formatToParts').mockImplementation(function (this: object, date) {
    return change(formatToParts.call(this, date));
  });
}

const numbers = (
  <>
    <Progress aria-label="Sent" value={30}>
      <ProgressValue />
    </Progress>
    <Meter aria-label="Used" value={80}>
      <MeterValue />
    </Meter>
    <Slider aria-label="Limit" defaultValue={2500} max={9000}>
      <SliderValue />
      <SliderControl />
    </Slider>
    <NumberField aria-label="Price" defaultValue={1234.5} />
    <Pagination count={3} page={1} />
  </>
);

test('numbers without a locale hydrate as the server wrote them, then follow the browser', async () => {
  // Base UI keeps its formatters, and only one that was made without a locale can have the browser's.
  const NumberFormat = Intl.NumberFormat;
  const german = () => {
    vi.spyOn(Intl, 'NumberFormat').mockImplementation(function (locale, options) {
      return new NumberFormat(locale ?? 'de-DE', options);
    });
  };
  const format = { maximumFractionDigits: 7 };
  const ui = (
    <>
      <Slider aria-label="Limit" defaultValue={2500} max={9000} format={format}>
        <SliderValue />
        <SliderControl />
      </Slider>
      <NumberField aria-label="Price" defaultValue={1234.5} format={format} />
    </>
  );
  expect(await hydrate(ui, () => {}, german)).toEqual([]);
  const input = getSlot('number-field-input') as HTMLInputElement;
  await expect.poll(() => [getSlot('slider-value').textContent, input.value]).toEqual(['2.500', '1.234,5']);
});

test('numbers hydrate when the server spells them differently', async () => {
  const respell = () => {
    changeFormat(Intl.NumberFormat, (text) => `${text}\u200e`);
    vi.spyOn(Number.prototype, 'toLocaleString').mockReturnValue('١');
  };
  expect(await hydrate(<Theme locale="fr-FR">{numbers}</Theme>, respell)).toEqual([]);
});

test('dates hydrate when the server has other words, and a field takes the browser’s', async () => {
  const ui = (
    <Theme locale="ko-KR">
      <TimeField aria-label="From" defaultValue="16:45" />
      <DateRangePicker aria-label="Stay" />
      <Calendar aria-label="Day" defaultValue="2026-09-01" />
      <Calendar aria-label="Days" defaultValue="2026-09-01" months={2} />
      <DateTimePicker aria-label="At" timeZone="America/New_York" defaultValue="2026-11-01T06:30:00Z" />
      <ColorPicker aria-label="Tint" defaultValue="oklch(0.6 0.1 200)" />
    </Theme>
  );
  const reword = () => {
    changeFormat(Intl.DateTimeFormat, (text) => `${text}.`);
    changeParts((parts) => parts.map((part) => (part.type === 'dayPeriod' ? { ...part, value: 'later' } : part)));
  };
  expect(await hydrate(ui, reword)).toEqual([]);
  await expect.poll(shown).toBe('오후 04:45');
  expect(sections()[0].ariaValueText).toBe('오후');
});

test('a field hydrates when the server has its sections in another order', async () => {
  const reorder = () => changeParts((parts) => parts.filter((part) => part.value.trim()).reverse());
  await hydrate(<TimeField aria-label="From" defaultValue="16:45" />, reorder);
  await expect.poll(shown).toBe('04:45 PM');
  expect(sections().map((one) => one.ariaLabel)).toEqual(['hour', 'minute', 'AM/PM']);
});

test('a calendar hydrates when the server starts the week on another day', async () => {
  const container = addContainer();
  const ui = (props: object) => <Calendar aria-label="Day" defaultValue="2026-09-01" {...props} />;
  container.innerHTML = renderToString(ui({ firstDayOfWeek: 'mon' })).replace('&quot;sun&quot;', '&quot;mon&quot;');
  const root = hydrateRoot(container, ui({}));
  onCleanup(() => root.unmount());
  await expect.poll(() => getSlot('calendar-day').dataset.date).toBe('2026-08-30');
});
