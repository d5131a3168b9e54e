import { render } from '@testing-library/react';
import { wcagContrast } from 'culori';
import * as L from 'lacquer-ui';
import { Calendar, DateField } from 'lacquer-ui/date';
import type { ReactElement } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import type { Box } from '../../scripts/contrast/match.ts';
import { specimens } from '../../scripts/contrast/specimens.ts';
import { paintings } from '../../src/generated/paintings.ts';
import { lookupIn, measurer } from '../../src/theming/measure.ts';
import { css, paintOver } from '../support/index.ts';

/** The real part that each specimen stands for, by its last class, and its slot. */
const parts: Record<string, (props) => [string, ReactElement]> = {
  button: ({ variant }) => ['button-root', <L.Button variant={variant} />],
  toggle: () => ['toggle-root', <L.Toggle pressed />],
  badge: ({ variant }) => ['badge-root', <L.Badge variant={variant} />],
  alert: ({ variant, part }) => [`alert-${part}`, <L.Alert variant={variant} />],
  input: () => ['input-root', <L.Input placeholder="Name" />],
  checkbox: ({ checked }) => ['checkbox-root', <L.Checkbox checked={checked} />],
  switch: ({ checked, part }) => [`switch-${part}`, <L.Switch checked={checked} />],
  slider: () => ['slider-thumb', <L.Slider />],
  progress: () => ['progress-indicator', <L.Progress value={50} />],
  tabs: () => [
    'tabs-indicator',
    <L.Tabs value="a">
      <L.TabsList>
        <L.TabsTab value="a" />
      </L.TabsList>
    </L.Tabs>,
  ],
  calendar: () => ['calendar-day', <Calendar aria-label="Day" defaultValue="2026-06-01" />],
  'date-field': () => ['date-field-section', <DateField aria-label="Day" defaultValue="2026-06-01" />],
  pagination: () => ['pagination-page', <L.Pagination count={1} page={1} />],
  avatar: () => ['avatar-root', <L.Avatar />],
  'empty-state': () => ['empty-state-icon', <L.EmptyStateIcon />],
};

/** Lets an attribute stand for the pointer and the keyboard, so that every state is on the page at once. */
function fakeStates(): void {
  for (const style of document.querySelectorAll('style')) {
    const text = style.textContent;
    style.textContent = text
      .replace(/\(hover: ?hover\)/g, 'all')
      .replace(/:(hover|active|focus|focus-visible)(?![\w-])/g, '[fake-$1]');
    onTestFinished(() => void (style.textContent = text));
  }
}

const themes = {
  default: {},
  'a pale fill alone': { '--color-primary': '#ffdb00', '--color-destructive': '#fb7185', '--color-info': '#00f' },
  'chosen labels': { '--color-primary': '#1db954', '--color-primary-foreground': '#fff', '--color-info-text': '#09c' },
  'component variables': {
    '--button-bg': '#14213d',
    '--button-ghost-bg': '#fc08',
    '--button-secondary-bg-hover': 'oklch(from teal calc(l + 0.2) c h)',
    '--badge-color': 'color-mix(in oklch, red 30%, blue)',
    '--alert-warning-bg': 'tan',
    '--input-border-color': '#ddd',
    '--checkbox-bg-checked': 'pink',
    '--switch-bg-checked': 'navy',
    '--slider-color': 'gold',
    '--calendar-day-bg-selected': 'khaki',
  },
};

test.each(Object.keys(themes).flatMap((name) => (['light', 'dark'] as const).map((scheme) => [name, scheme] as const)))(
  'checkContrast measures what the browser paints, with %s in %s',
  (name, scheme) => {
    const page = scheme === 'light' ? '#faf6f0' : '#181c22';
    const tokens = { ...themes[name], '--color-background': page, '--color-card': page, '--color-popover': page };
    const shown = specimens.map(({ box, variant }) => {
      const [family, part] = box.classes.at(-1)!.split('.');
      return parts[family]({ variant, part, checked: 'data-checked' in box.marks });
    });
    fakeStates();
    const { container } = render(
      <L.Theme colorScheme={scheme} tokens={{ ...tokens, '--transition-default': '0s', '--transition-fast': '0s' }}>
        {shown.map(([, element], index) => (
          <section key={index}>{element}</section>
        ))}
      </L.Theme>,
    );
    const sections = container.querySelectorAll('section');
    const measure = measurer(scheme, lookupIn(tokens));

    const wrong = specimens.flatMap(({ box, properties, against }, index) => {
      const chosen = 'data-selected' in box.marks ? '[data-selected]' : '';
      const element = sections[index].querySelector<HTMLElement>(`[data-slot=${shown[index][0]}]${chosen}`)!;
      for (const [mark, value] of Object.entries(box.marks))
        if (mark) element.setAttribute(mark.replace(':', 'fake-'), value);
      const layers = (one: Box | undefined, node: HTMLElement): string[] =>
        one
          ? [...layers(one.parent, node.parentElement!.closest('[data-slot$=root]')!), css(node, 'background-color')]
          : [];
      const behind = [page, ...layers(box, element).slice(0, against === 'inside' ? undefined : -1)];
      const fronts = properties.flatMap((property) => {
        if (property === '--_muted') return css(element, 'color', '::placeholder');
        if (property === '::after') return css(element, 'border-bottom-color', property);
        if (property === 'box-shadow') return /\w+\([^)]*\)(?= 0px 0px 0px [1-9])/.exec(css(element, property)) ?? [];
        if (property !== 'border-color') return css(element, property);
        return css(element, 'border-bottom-style') === 'none' ? [] : css(element, 'border-bottom-color');
      });
      const painted = Math.max(
        ...fronts.map((front) => wcagContrast(`rgb(${paintOver(...behind, front)})`, `rgb(${paintOver(...behind)})`)),
      );
      const { ratio, foreground, background } = measure({ ...paintings[index], source: 'stylesheet' });
      return Math.abs(ratio! / painted - 1) < 0.03
        ? []
        : `${foreground} on ${background}: ${ratio}, painted ${painted}`;
    });
    expect(wrong).toEqual([]);
  },
);
