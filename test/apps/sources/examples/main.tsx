import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { examples } from './examples';

const user = userEvent.setup({ pointerEventsCheck: 0, delay: null });
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
for (const type of ['click', 'submit']) {
  addEventListener(
    type,
    (event) => (event.target as Element).closest(type === 'click' ? 'a' : 'form') && event.preventDefault(),
  );
}

/** Hydrates an example and works its first controls, so that popups render too. Returns the slots that it showed. */
async function exercise(file: string, html: string): Promise<string[]> {
  const Example = examples[file];
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  const root = hydrateRoot(
    container,
    <StrictMode>
      <Example />
    </StrictMode>,
  );
  const slots: string[] = [];
  const look = async () => {
    await frame();
    for (const part of document.querySelectorAll<HTMLElement>('[data-slot]')) slots.push(part.dataset.slot!);
  };
  await look();
  for (const control of [...container.querySelectorAll('button, [data-slot$="-trigger"]')].slice(0, 2)) {
    await user.pointer({
      target: control,
      keys: control.matches('[data-slot^="context-menu"]') ? '[MouseRight]' : '[MouseLeft]',
    });
    await look();
    await user.keyboard('{Escape}');
  }
  root.unmount();
  container.remove();
  return [...new Set(slots)];
}

Object.assign(window, { exercise });
