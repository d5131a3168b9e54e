import type { Preview } from '@storybook/react-vite';
import { Container } from '../site/docs/Container.tsx';
import { FamilyPage } from '../site/docs/FamilyPage.tsx';
import { withScenes } from '../site/playground/Scene.tsx';
import { globalDefaults, withTheme } from '../site/theme-decorator.tsx';

const toolbar = (title: string, icon: 'contrast' | 'transfer' | 'collapse', items: Record<string, string>) => ({
  description: title,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: Object.entries(items).map(([value, label]) => ({ value, title: label })),
  },
});

interface Sorted extends Record<string, unknown> {
  options: { storySort: (a: { title: string }, b: { title: string }) => number };
}

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withScenes, withTheme],
  initialGlobals: globalDefaults,
  globalTypes: {
    scheme: toolbar('Colour scheme', 'contrast', { light: 'Light', dark: 'Dark', system: 'System' }),
    direction: toolbar('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
    density: toolbar('Density', 'collapse', {
      compact: 'Compact',
      default: 'Default density',
      comfortable: 'Comfortable',
    }),
  },
  parameters: {
    layout: 'fullscreen',
    docs: { container: Container, page: FamilyPage },
    a11y: { context: { exclude: ['[data-base-ui-focus-guard]'] } },
    options: {
      // Storybook evaluates this function's text, so it can use nothing from outside, and holds no type.
      storySort: (a, b) => {
        const order = [
          'Overview',
          'Theme studio',
          'Guides',
          'Foundations',
          'Screens/Settings',
          'Screens',
          'Components',
        ];
        const [first, second] = [a, b].map(({ title }) => order.findIndex((start) => title.startsWith(start)));
        return first - second || (a.title.startsWith('Components') ? a.title.localeCompare(b.title, 'en') : 0);
      },
    },
  } satisfies Sorted,
};

export default preview;
