import { STORY_RENDERED, STORY_CHANGED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';

// In a small window the studio needs the sidebar's room. The toolbar's button brings the sidebar back, as does leaving.
addons.register('lacquer/studio', (api) => {
  let isInStudio = false;
  let wasFolded = false;

  function follow(storyId: string): void {
    if (isInStudio === storyId.startsWith('theme-studio--')) return;
    isInStudio = !isInStudio;
    if (!isInStudio && wasFolded) api.toggleNav(true);
    wasFolded = isInStudio && innerWidth < 1280 && api.getIsNavShown();
    if (wasFolded) api.toggleNav(false);
  }

  for (const event of [STORY_CHANGED, STORY_RENDERED]) api.on(event, follow);
});
