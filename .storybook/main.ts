import type { StorybookConfig } from '@storybook/react-vite';
import { lacquer } from '../scripts/vite-plugin.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { controls: false, actions: false, backgrounds: false, sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({ ...vite, plugins: [lacquer(), ...(vite.plugins ?? [])] }),
};

export default config;
