import { composeStories } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { globalDefaults, withTheme } from '../../site/theme-decorator.tsx';
import { variables } from '../../src/generated/variables.ts';
import { expectAccessible } from './axe.ts';
import { checkedSlots } from './conformance.tsx';
import { settle } from './dom.ts';
import { expectEffect } from './keys.tsx';
import { deadVariables } from './live-variables.ts';
import { cleanup } from './cleanup.ts';

const families = Object.keys(import.meta.glob('../../src/components/*/index.ts')).map((file) =>
  file.split('/').at(-2)!,
);

/** `input-group-root` is InputGroup's, not Input's. */
const ownerOf = (slot: string) =>
  families.filter((one) => slot.startsWith(`${one}-`) || `${slot}s` === one).sort((a, b) => b.length - a.length)[0];

type StoryFile = Parameters<typeof composeStories>[0];

const keyFiles = import.meta.glob('../../stories/*/keys.ts', { eager: true, import: 'keys' });

function storyOf(file: StoryFile, name: string, globals: object = {}) {
  return composeStories(file, { decorators: [withTheme], initialGlobals: { ...globalDefaults, ...globals } })[name];
}

/** Renders a story and runs its `play`, which opens its popup. */
export async function showStory(file: StoryFile, name: string, globals: object = {}) {
  const Story = storyOf(file, name, globals);
  const { container } = render(<Story />);
  await Story.play?.({ canvasElement: container });
  await settle();
  return container;
}

/**
 * Every story passes axe in both schemes with a quiet console, every variable of the family is live
 * in one of them, every documented key does something, and the family's `data-slot` values match the committed list.
 */
export function describeStories(family: string, file: StoryFile, variableFamily = family) {
  const names = Object.keys(composeStories(file));

  describe(`${family} stories`, () => {
    test.each(
      names.flatMap((name) => [
        [name, 'light'],
        [name, 'dark'],
      ]),
    )('%s is accessible in %s', async (name, scheme) => {
      await showStory(file, name, { scheme });
      await expectAccessible();
    });

    for (const row of keyFiles[`../../stories/${family}/keys.ts`] ?? []) {
      test.each(row.keys)(`%s: ${row.action}`, (key) => expectEffect(storyOf(file, row.story ?? 'Basic'), row, key));
    }

    test('no variable is dead, and no data-slot has changed', async () => {
      let dead = variables.filter((variable) => variable.family === variableFamily);
      const slots = new Set(checkedSlots);
      // Proving a variable dead in a story is the slow part, so the fullest stories go first.
      const fullest = names.filter((name) => /^(Tokens|Playground)$/.test(name));
      for (const name of new Set([...fullest, ...names])) {
        await showStory(file, name);
        for (const part of document.querySelectorAll<HTMLElement>('[data-slot]')) slots.add(part.dataset.slot!);
        if (dead.length > 0) dead = deadVariables(dead);
        await cleanup();
      }
      expect(dead.map((variable) => variable.name)).toEqual([]);
      const own = [...slots].filter((slot) => ownerOf(slot) === family).sort();
      await expect(`${own.join('\n')}\n`).toMatchFileSnapshot(`../surface/${family}.slots.txt`);
    }, 180_000);
  });
}
