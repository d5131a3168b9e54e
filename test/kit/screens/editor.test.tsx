import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import Editor from '../../../stories/screens/editor/Editor.tsx';
import { findSlot, resize } from '../../support/index.ts';
import { choose, describeScreen, expectFocus, press, show, tabTo } from './support.tsx';

const source = page.getByRole('textbox', { name: 'Markdown' });
const preview = page.getByRole('region', { name: 'Preview' });
const item = (name: string) => page.getByRole('menuitem', { name });

async function expectText(text: string) {
  await expect.element(source).toHaveValue(text);
  await expectFocus(source);
}

describeScreen(Editor, async (check) => {
  await tabTo(item('File'));
  await press('{Enter}');
  await check();
  await choose(item('New note'));
  await expectText('# Untitled\n');
  await press('Trip{ArrowDown}Boots{Shift>}{Home}{/Shift}');

  await tabTo(page.getByRole('button', { name: 'Undo' }));
  await press('{ArrowRight}{ArrowRight}');
  await expect.element(await findSlot('tooltip-popup')).toHaveTextContent('Bold');
  await check();
  await press('{Enter}');
  await expectText('# Trip\n**Boots**');
  expect(preview.element().querySelector('strong')).toHaveTextContent('Boots');

  await press('{ContextMenu}');
  await findSlot('context-menu-popup');
  await check();
  await choose(page.getByRole('menuitemcheckbox', { name: 'Quote' }));
  await expectText('# Trip\n> **Boots**');

  await press('{ControlOrMeta>}k{/ControlOrMeta}');
  await expectFocus(page.getByRole('combobox'));
  await check();
  await press('undo{Enter}');
  await expectText('# Trip\n**Boots**');
  await press('{ControlOrMeta>}b{/ControlOrMeta}');
  await expectText('# Trip\nBoots');
  await check();
});

test('each note keeps its text, and deleting one asks first', async () => {
  await resize(1024, 768);
  show(Editor);
  const notes = page.getByRole('navigation', { name: 'Atlas' });
  await source.fill('# Changed');
  await notes.getByRole('button', { name: 'Launch checklist' }).click();
  await item('File').click();
  await item('Delete note').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect.element(source).toHaveValue('# Changed');
  await expect.element(notes.getByText('Launch checklist')).not.toBeInTheDocument();
});

test('a long note scrolls in its panes, not the page', async () => {
  show(Editor);
  await source.fill('A line\n\n'.repeat(60));
  await expect.poll(() => preview.element().scrollHeight).toBeGreaterThan(innerHeight);
  expect(document.documentElement.scrollHeight).toBe(innerHeight);
});

test('the preview shows HTML as text, and links only to the web', async () => {
  show(Editor);
  await source.fill('<b>Hi</b> [one](javascript:void) [two](https://example.com)');
  await expect.element(preview).toHaveTextContent('<b>Hi</b> one two');
  expect(
    preview
      .getByRole('link')
      .elements()
      .map((link) => link.textContent),
  ).toEqual(['two']);
});
