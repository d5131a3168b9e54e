import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { css, emulate, getSlot } from '../../support/index.ts';
import { controls } from './controls.tsx';
import { fieldOf } from './steps.ts';
import { Layout, uncontrolled } from './ways.tsx';

const renderAll = (props) =>
  render(<Layout row={(control) => uncontrolled(control, { defaultValue: control.value, ...props })} />);
const partsOf = (control) => [...fieldOf(control).querySelectorAll('.lq')];

test('a disabled control fades once, buttons included', () => {
  renderAll({ field: { disabled: true } });
  for (const control of controls) {
    const faded = partsOf(control).filter((one) => css(one, 'opacity') === '0.5');
    const twice = faded.filter((one) => faded.some((outer) => outer !== one && outer.contains(one)));
    expect.soft(faded, control.name).not.toEqual([]);
    expect.soft(twice.map((one) => one.dataset.slot)).toEqual([]);
  }
});

test('in forced colours an invalid box has a dashed edge, and an error stands out from the description', async () => {
  await emulate({ 'forced-colors': 'active' });
  renderAll({ field: { invalid: true }, error: { match: true, children: 'Wrong.' } });
  const plain = controls.filter(
    (control) => !partsOf(control).some((one) => css(one, 'border-top-style') === 'dashed'),
  );
  expect(plain.map(({ name }) => name)).toEqual([]);
  expect(css(getSlot('field-error'), 'font-weight')).not.toBe(css(getSlot('field-description'), 'font-weight'));
});
