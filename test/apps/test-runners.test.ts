import { expect, test } from 'vitest';
import { createApp, snippet } from './app.ts';

const sample = { 'App.test.tsx': snippet('testing', 'publishing asks first') };

test("the docs' test passes quietly in Vitest", async () => {
  const app = createApp('react-19', 'vitest', { ...sample, 'vitest.config.js': snippet('testing', 'vitest.config') });
  const output = await app.run('vitest run');
  expect(output).toMatch(/Tests +1 passed/);
  expect(output).not.toContain('stderr');
});

test("the docs' test passes quietly in Jest", async () => {
  const app = createApp('react-19', 'jest', {
    ...sample,
    'jest.config.js': snippet('testing', 'jest.config'),
    'babel.config.js': snippet('testing', 'babel.config'),
  });
  const output = await app.run('jest');
  expect(output).toMatch(/Tests: +1 passed/);
  expect(output).not.toContain('console.');
});
