import * as base from '@base-ui/react';
import * as lacquer from 'lacquer-ui';
import { expect, test } from 'vitest';

const components = Object.keys(base).filter(
  (name) => /^[A-Z]/.test(name) && !/(DataAttributes|CssVariables)$/.test(name),
);

test('every component that Base UI exports has one of the same name here', () => {
  expect(components).toContain('Tooltip');
  expect(components.filter((name) => !(name in lacquer))).toEqual([]);
});
