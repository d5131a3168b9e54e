import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const examples = import.meta.glob('../../stories/*/examples/[A-Z]*.tsx', { eager: true, import: 'default' });

test.each(Object.entries(examples))('%s renders on a server with no DOM', (_file, Example) => {
  const error = vi.spyOn(console, 'error');
  renderToString(<Example />);
  expect(error.mock.calls).toEqual([]);
  error.mockRestore();
});
