import { render } from '@testing-library/react';
import { Dialog, DialogContent } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { announce } from '../../src/core/announce.ts';
import { addContainer, announcements, box, findSlot } from '../support/index.ts';

const region = (root: ParentNode = document) => root.querySelector<HTMLElement>('[data-announcement]')!;

test('the region comes before its text, which stays text, and a repeat is heard again', async () => {
  const { container } = render(<p lang="de" />);
  announce('<b>Fertig</b>', container.firstElementChild);
  expect([region().ariaLive, region().lang, region().textContent]).toEqual(['polite', 'de', '']);
  announce('<b>Fertig</b>');
  await expect.poll(announcements).toEqual(['<b>Fertig</b>', '<b>Fertig</b>']);
});

test('it is heard while a Dialog hides the page, whichever came first', async () => {
  announce('Before');
  const { container } = render(
    <Dialog open>
      <DialogContent aria-label="Share" />
    </Dialog>,
  );
  const popup = await findSlot('dialog-popup');
  expect(container.closest('[inert], [aria-hidden="true"]')).not.toBeNull();
  announce('Inside', popup);
  announce('Behind', container);
  await expect.poll(announcements).toEqual(['Before', 'Inside', 'Behind']);
});

test('it follows a native modal that opens or closes meanwhile', async () => {
  const { container } = render(<dialog />);
  const dialog = container.querySelector('dialog')!;
  announce('Opened', container);
  dialog.showModal();
  await expect.poll(() => announcements(dialog)).toEqual(['Opened']);
  announce('Closed', dialog);
  dialog.close();
  await expect.poll(announcements).toContain('Closed');
  expect(announcements(dialog)).toEqual(['Opened']);
});

test("it stands inside another library's aria-modal", async () => {
  const { getByRole } = render(<div role="dialog" aria-modal tabIndex={-1} />);
  getByRole('dialog').focus();
  announce('Saved');
  await expect.poll(() => announcements(getByRole('dialog'))).toEqual(['Saved']);
});

test("it is said in a frame's own document, unseen, also for an element that has left", async () => {
  const page = addContainer().appendChild(document.createElement('iframe')).contentDocument!;
  const row = page.body.appendChild(page.createElement('p'));
  announce('Removed', row);
  row.remove();
  await expect.poll(() => announcements(page)).toEqual(['Removed']);
  expect(box(region(page)).width).toBe(1);
  expect(announcements()).toEqual([]);
});
