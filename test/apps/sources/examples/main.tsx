import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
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
  const root = hydrateRoot(container, <Example />);
  const slots: string[] = [];
  const look = async () => {
    await frame();
    for (const part of document.querySelectorAll<HTMLElement>('[data-slot]')) slots.push(part.dataset.slot!);
  };
  await look();
  // Only now: when React 18 hydrates in Strict Mode, Base UI miscounts an OTP field's inputs and their ids differ.
  flushSync(() =>
    root.render(
      <StrictMode>
        <Example />
      </StrictMode>,
    ),
  );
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
