import { cleanup as unmountAll } from '@testing-library/react';

const cleanups: (() => unknown)[] = [];

/** Runs after the test, last first. */
export function onCleanup(task: () => unknown) {
  cleanups.push(task);
}

export async function cleanup() {
  unmountAll();
  for (const said of document.querySelectorAll('[data-announcement]')) said.remove();
  while (cleanups.length > 0) await cleanups.pop()!();
}

export function addContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  onCleanup(() => container.remove());
  return container;
}

/** Adds an app's stylesheet, after ours or before it. */
export function addStyles(css: string, place: 'append' | 'prepend' = 'append') {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head[place](style);
  onCleanup(() => style.remove());
  return style;
}
