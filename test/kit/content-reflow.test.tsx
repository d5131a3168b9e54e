import { composeStories } from '@storybook/react-vite';
import { expect, test } from 'vitest';
import { resize, setTextSize, showStory } from '../support/index.ts';

const files = import.meta.glob<never>(
  '../../stories/{button-group,carousel,code,code-block,copy-button,description-list,item,prose,stat,stepper,timeline}/*.stories.tsx',
  { eager: true },
);

test.each(Object.keys(files).map((path) => [path.split('/')[3], files[path]]))(
  '%s fits 320px at 200% text',
  async (_, file) => {
    await resize(320, 640);
    await setTextSize(200);
    for (const name of Object.keys(composeStories(file))) {
      await showStory(file, name);
      expect(document.documentElement.scrollWidth, name).toBe(document.documentElement.clientWidth);
    }
  },
);
