import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.ts';
import { uploadServer } from './scripts/upload-server.ts';
import { lacquer } from './scripts/vite-plugin.ts';

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [lacquer(), react(), uploadServer()],
        // Found up front: a dependency that turns up mid-run reloads the page and fails a test.
        optimizeDeps: {
          force: true,
          entries: ['test/{components,kit,support}/**/*.{ts,tsx}', 'src/components/*/index.ts'],
        },
        test: {
          name: 'browser',
          include: ['test/{components,kit}/**/*.test.{ts,tsx}'],
          setupFiles: ['test/support/quiet-react.ts', 'test/support/setup.ts'],
          testTimeout: 120_000,
          expect: { poll: { timeout: 5000, interval: 20 } },
          // Each of two pages is loaded once: loading the whole kit is the slow part.
          isolate: false,
          maxWorkers: 2,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1024, height: 768 },
            provider: playwright({
              launchOptions: launchOptions(),
              contextOptions: { viewport: { width: 1280, height: 900 } },
              actionTimeout: 8000,
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        plugins: [lacquer(), react()],
        test: {
          name: 'node',
          include: ['test/node/**/*.test.{ts,tsx}'],
          testTimeout: 120_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 15_000 } },
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          name: 'storybook',
          include: ['test/storybook/**/*.test.ts'],
          globalSetup: ['test/storybook/setup.ts'],
          testTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
          maxWorkers: 2,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
