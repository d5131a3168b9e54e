import type { Browser } from 'playwright';
import { fromRoot } from '../scripts/paths.ts';
import { openPage, type BenchPage } from './pages.ts';

export interface KitPages {
  /**
   * The page of a file in `kits/`. `unstyled` is Lacquer's with its stylesheets off, which tells the cost of our script
   * from that of being styled at all. `whole` is Lacquer's with the CSS of every family, and `gutter` Lacquer's in an
   * app that always keeps room for the page's scrollbar.
   */
  get: (name: string) => Promise<BenchPage>;
  close: () => Promise<void>;
}

/** Opens each page at its first use, for all sections to share. */
export function kitPages(browser: Browser): KitPages {
  const pages = new Map<string, BenchPage>();

  async function open(name: string): Promise<BenchPage> {
    const kit = ['unstyled', 'whole', 'gutter'].includes(name) ? 'lacquer' : name;
    const source = `import kit from '~/kits/${kit}.tsx'; import { start } from '~/page.ts'; start(kit);`;
    const opened = await openPage(browser, kit, source);
    if (name === 'gutter') await opened.page.addStyleTag({ content: 'html { scrollbar-gutter: stable }' });
    else if (kit !== name) await opened.page.evaluate(`document.querySelector('link[rel=stylesheet]').remove()`);
    if (name === 'whole') await opened.page.addStyleTag({ path: fromRoot('dist/styles.css') });
    return opened;
  }

  return {
    async get(name) {
      if (!pages.has(name)) pages.set(name, await open(name));
      return pages.get(name)!;
    },
    async close() {
      for (const page of pages.values()) await page.close();
    },
  };
}
