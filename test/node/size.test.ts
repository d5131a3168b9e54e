import { expect, test } from 'vitest';
import { weigh } from '../../bench/bundle.ts';
import { sizeCases, sizeLimits } from '../../bench/sizes.ts';
import { tableLimits, weighTable } from '../../bench/table-size.ts';

test('Button alone is within its limit', async () => {
  expect(await weigh(sizeCases.button.lacquer)).toBeLessThanOrEqual(sizeLimits.button);
});

test('five families are within their limit over bare Base UI', async () => {
  const ratio = (await weigh(sizeCases.five.lacquer)) / (await weigh(sizeCases.five.base));
  expect(ratio).toBeLessThanOrEqual(sizeLimits.five);
});

test('the whole stylesheet is within its limit', async () => {
  expect(await weigh(sizeCases.stylesheet.lacquer)).toBeLessThanOrEqual(sizeLimits.stylesheet);
});

test('DataTable is within its limits, alone and beyond the families that it is made of', async () => {
  const { alone, added } = await weighTable();
  expect(alone).toBeLessThanOrEqual(tableLimits.alone);
  expect(added).toBeLessThanOrEqual(tableLimits.added);
});
