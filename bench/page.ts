import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { scene, type Kit, type SceneName } from './kits/kit.ts';

export const frame = (): Promise<number> => new Promise(requestAnimationFrame);

const root = createRoot(document.body.appendChild(document.createElement('div')));

export function show(content: ReactNode): void {
  flushSync(() => root.render(content));
}

/** Waits until what has rendered is painted, and the effects that follow have run. */
export async function painted(): Promise<void> {
  await frame();
  await frame();
  await new Promise((done) => setTimeout(done));
}

async function until(isDone: () => unknown, failure: string): Promise<void> {
  for (let frames = 0; !isDone(); frames += 1) {
    if (frames > 600) throw new Error(failure);
    await frame();
  }
  await painted();
}

/** Gives the runner its steps, as `window.steps`. */
export function start(kit: Kit): void {
  const steps = {
    async mount(name: SceneName | SceneName[], count: number): Promise<void> {
      show(scene(kit, name, count));
      await painted();
    },
    async open(role: string): Promise<void> {
      const button = document.querySelector('button')!;
      // Some kits open on the press, and some on the click.
      button.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'mouse' }));
      button.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      button.click();
      await until(() => document.querySelector(`[role=${role}]`), `No ${role} opened.`);
    },
    async closed(role: string): Promise<void> {
      await until(() => !document.querySelector(`[role=${role}]`), `The ${role} stayed open.`);
    },
    async setDark(isDark: boolean): Promise<void> {
      if (kit.setDark) kit.setDark(isDark);
      else document.documentElement.classList.toggle('dark', isDark);
      await painted();
    },
    painted,
    count: (selector: string): number => document.body.querySelectorAll(selector).length,
    async clear(): Promise<void> {
      show(null);
      await painted();
    },
  };
  Object.assign(window, { steps });
}
