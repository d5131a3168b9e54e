import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const cleanups: (() => unknown)[] = [];

/** Runs after the test, last first. */
export function onCleanup(task: () => unknown) {
  cleanups.push(task);
}

export async function cleanup() {
  while (cleanups.length > 0) await cleanups.pop()!();
}

export function addContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  onCleanup(() => container.remove());
  return container;
}

export function render(ui: ReactNode, container: Element = addContainer()) {
  const root = createRoot(container);
  const rerender = (next: ReactNode) => flushSync(() => root.render(next));
  onCleanup(() => root.unmount());
  rerender(ui);
  return { container, rerender, unmount: () => root.unmount() };
}

/** Adds an app's stylesheet, after ours or before it. */
export function addStyles(css: string, place: 'append' | 'prepend' = 'append') {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head[place](style);
  onCleanup(() => style.remove());
  return style;
}
