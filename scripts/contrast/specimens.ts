import type { Property } from './cascade.ts';
import type { Box } from './match.ts';

/** A part in one variant and state, and what must stand out in it. */
export interface Specimen {
  box: Box;
  variant?: string;
  /** Any one of these may do it. */
  properties: Property[];
  /** Whether it is seen against the box's own background, or against what is around the box. */
  against: 'inside' | 'outside';
  minimum: number;
}

/** `box('button.root', 'data-variant=ghost :hover')` */
const box = (classes: string, marks = '', parent?: Box): Box => ({
  classes: classes.split(' '),
  marks: Object.fromEntries(marks.split(' ').map((mark) => [...mark.split('='), ''])),
  parent,
});

const text = (one: Box, variant?: string, property: Property = 'color'): Specimen => ({
  box: one,
  variant,
  properties: [property],
  against: 'inside',
  minimum: 4.5,
});
const icon = (one: Box, variant?: string): Specimen => ({ ...text(one, variant), minimum: 3 });

/** A control is seen by its edge or by its fill. */
const shape = (one: Box, properties: Property[] = ['border-color', 'background-color']): Specimen => ({
  box: one,
  properties,
  against: 'outside',
  minimum: 3,
});

const hover = ['', ':hover'];
const pointer = [...hover, ':hover :active'];
const statuses = ['info', 'success', 'warning', 'destructive'];
const field = (marks?: string): Box => box('input.control', marks);
const choice = (family: string, marks: string): Box => box(`choice.choice ${family}.root`, marks);

export const specimens: Specimen[] = [
  ...['default', 'secondary', 'outline', 'ghost', 'destructive', 'link'].flatMap((variant) =>
    pointer.map((state) => text(box('button.root', `data-variant=${variant} ${state}`), variant)),
  ),
  ...hover.map((state) => text(box('button.root toggle.root', `data-variant=ghost data-pressed ${state}`), 'pressed')),
  ...['default', 'primary', 'outline', ...statuses].flatMap((variant) =>
    hover.map((state) => text(box('tone.tone ink.ink badge.root', `data-variant=${variant} ${state}`), variant)),
  ),
  ...['default', ...statuses].flatMap((variant) => {
    const alerts = hover.map((state) => box('tone.tone ink.ink alert.root', `data-variant=${variant} ${state}`));
    return [...alerts.map((one) => text(one, variant)), icon(box('alert.icon', '', alerts[0]), variant)];
  }),
  ...['', 'readonly'].flatMap((state) => [text(field(state)), text(field(state), undefined, '--_muted')]),
  ...['', ':hover', 'data-invalid'].map((state) => shape(field(state))),
  shape(field(':focus-visible'), ['outline-color']),
  ...['checkbox', 'switch'].flatMap((family) =>
    ['data-unchecked', 'data-checked'].map((state) => shape(choice(family, state))),
  ),
  icon(choice('checkbox', 'data-checked')),
  ...['data-unchecked', 'data-checked'].map((state) =>
    shape(box('switch.thumb', state, choice('switch', state)), ['background-color']),
  ),
  shape(box('slider.thumb', '', box('slider.root')), ['border-color', '::after']),
  shape(box('progress.indicator', '', box('progress.root')), ['background-color', 'box-shadow']),
  shape(box('tabs.indicator'), ['border-color']),
  ...[box('calendar.day', 'data-selected'), box('date-field.section', ':focus')].flatMap((one) => [
    text(one),
    shape(one, ['background-color', 'box-shadow']),
  ]),
  ...hover.map((state) => text(box('button.root pagination.item', `data-variant=default aria-current=page ${state}`))),
  text(box('avatar.root')),
  icon(box('empty-state.icon')),
];
