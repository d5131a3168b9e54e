import { render, screen } from '@testing-library/react';
import { Sparkline, Theme } from 'lacquer-ui';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as stories from '../../stories/sparkline/Sparkline.stories.tsx';
import { colorOf, css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('sparkline', stories);
describeConformance('sparkline', {
  Sparkline: {
    slot: 'sparkline-root',
    slots: ['line', 'area'],
    render: (props) => <Sparkline data={[1, 2]} withArea {...props} />,
  },
});

test.each([
  ['values fill the box', { data: [0, 10, 5] }, 'M0,100 50,0 100,50'],
  ['a missing value is a gap, and one alone a dot', { data: [0, 4, null, '2', NaN] }, 'M0,100 25,0M75,50h0'],
  ['a level line runs through the middle', { data: [3, 3] }, 'M0,50 100,50'],
  ['zeros rest on a `min` of zero', { data: [0, 0], min: 0 }, 'M0,100 100,100'],
  ['one value is a dot in the middle', { data: [3] }, 'M50,50h0'],
  ['`min` and `max` hold the line inside', { data: [-5, 5, 50], min: 0, max: 10 }, 'M0,100 50,50 100,0'],
  ['no data is no line', { data: null }, ''],
])("%s, in a server's HTML", (_name, props, path) => {
  const page = new DOMParser().parseFromString(renderToString(<Sparkline {...props} />), 'text/html');
  expect(page.querySelector('path')!.getAttribute('d')).toBe(path);
});

test('the shade has the same gaps', () => {
  render(<Sparkline data={[1, 1, null, 1, 1]} withArea />);
  const area = getSlot('sparkline-area') as unknown as SVGPathElement;
  expect([10, 50, 90].map((x) => area.isPointInFill({ x, y: 75 }))).toEqual([true, false, true]);
});

test('it is an image only when it has a name', () => {
  const { rerender } = render(<Sparkline data={[1, 2]} />);
  expect(getSlot('sparkline-root').ariaHidden).toBe('true');
  rerender(<Sparkline data={[1, 2]} aria-label="Rising" />);
  expect(screen.getByRole('img', { name: 'Rising' })).toBe(getSlot('sparkline-root'));
});

test('it has the first chart colour or a tone, and starts at the right in a right-to-left page', () => {
  const ui = (variant?: 'success') => (
    <Theme dir="rtl" tokens={{ '--color-success-text': 'green' }}>
      <Sparkline data={[1, 2]} variant={variant} />
    </Theme>
  );
  const { rerender } = render(ui());
  expect(css(getSlot('sparkline-line'), 'color')).toBe(colorOf('var(--color-chart-1)'));
  rerender(ui('success'));
  expect(css(getSlot('sparkline-line'), 'color')).toBe('rgb(0, 128, 0)');
  expect((getSlot('sparkline-line') as unknown as SVGPathElement).getScreenCTM()!.a).toBeLessThan(0);
});
