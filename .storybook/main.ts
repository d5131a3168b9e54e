import type { StorybookConfig } from '@storybook/react-vite';
import { docs, writePageStubs } from '../scripts/docs/vite-plugin.ts';
import { uploadServer } from '../scripts/upload-server.ts';
import { lacquer } from '../scripts/vite-plugin.ts';

writePageStubs();

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: [
    '../site/docs/*.mdx',
    '../site/generated/*.mdx',
    '../site/studio/*.stories.tsx',
    '../stories/**/*.stories.tsx',
  ],
  staticDirs: ['./public'],
  // Or a page that is opened alone asks the host's root for an icon.
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg">`,
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { controls: false, actions: false, backgrounds: false, sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({ ...vite, plugins: [lacquer(), docs(), uploadServer(), ...(vite.plugins ?? [])] }),
};

export default config;
