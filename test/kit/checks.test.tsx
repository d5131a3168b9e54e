import { render } from '@testing-library/react';
import { Button, Switch } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { addStyles, expectAccessible } from '../support/index.ts';
import { expectEffect } from '../support/keys.tsx';
import { deadVariables } from '../support/live-variables.ts';

test('the variable check tells live variables from overridden and unreachable ones', () => {
  addStyles(`
    .lq-probe { color: var(--live, red); top: var(--overridden, 0); --_unused: var(--unread) }
    .lq-probe.lq-probe { top: 0 }
    .lq-probe:hover { background-color: var(--on-hover, red) }
    .lq-absent:hover { color: var(--unrendered, red) }`);
  render(<div className="lq-probe" />);
  const colors = ['--live', '--unread', '--on-hover', '--unrendered'].map((name) => ({ name, kind: 'color' }));
  const dead = deadVariables([...colors, { name: '--overridden', kind: 'length' }]);
  expect(dead.map(({ name }) => name)).toEqual(['--unread', '--unrendered', '--overridden']);
});

test('the axe check fails on a button with no name', async () => {
  render(<Button size="icon" />);
  await expect(expectAccessible()).rejects.toThrow();
});

test.each(['↓', 'Home', 'Escape'])('the key check fails on %s, which a switch ignores', async (key) => {
  const Story = () => <Switch aria-label="Sound" style={{ marginBottom: '200vh' }} />;
  await expect(expectEffect(Story, {}, key, 300)).rejects.toThrow(`${key} did nothing`);
});
