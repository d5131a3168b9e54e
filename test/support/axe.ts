import axe from 'axe-core';
import { expect } from 'vitest';

export async function expectAccessible() {
  const { violations } = await axe.run(
    // Base UI's focus guards are hidden and focusable by design: they pass focus straight on.
    { include: [document.body], exclude: ['[data-base-ui-focus-guard]'] },
    // A story is a piece of a page, not a page with landmarks.
    { resultTypes: ['violations'], preload: { assets: ['media'] }, rules: { region: { enabled: false } } },
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}
