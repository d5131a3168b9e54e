import type { Page } from 'playwright';

/** Collects each address that a page asks for in vain, and each error that it throws. */
export function watchFailures(page: Page): string[] {
  const failures: string[] = [];
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  page.on('pageerror', ({ message }) => failures.push(message));
  return failures;
}
