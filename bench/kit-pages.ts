import type { Browser } from 'playwright';
import { read } from '../scripts/paths.ts';
import { openPage, type BenchPage } from './pages.ts';

export interface KitPages {
  /** The page of a file in `kits/`, or one of the `variants`. */
  get: (name: string) => Promise<BenchPage>;
  close: () => Promise<void>;
}

/** Lacquer's page with other CSS, each of which shows what one thing costs. */
const variants: Record<string, (css: string) => string> = {
  // Tells the cost of our script from that of being styled at all.
  unstyled: () => '',
  whole: () => read('dist/styles.css'),
  unguarded: (css) => css.replace(/[\w-]+:revert-layer;?/g, ''),
  // A browser drops a selector that it does not know.
  'whole, no :has()': () => read('dist/styles.css').replaceAll(':has(', ':unknown('),
  gutter: (css) => `${css}html{scrollbar-gutter:stable}`,
};

async function restyle({ page }: BenchPage, change: (css: string) => string): Promise<void> {
  const css = await page.$eval('link[rel=stylesheet]', async (link: HTMLLinkElement) => {
    link.remove();
    return (await fetch(link.href)).text();
  });
  const content = change(css);
  if (content) await page.addStyleTag({ content });
}

/** Opens each page at its first use, for all sections to share. */
export function kitPages(browser: Browser): KitPages {
  const pages = new Map<string, BenchPage>();

  async function open(name: string): Promise<BenchPage> {
    const kit = variants[name] ? 'lacquer' : name;
    const source = `import kit from '~/kits/${kit}.tsx'; import { start } from '~/page.ts'; start(kit);`;
    const opened = await openPage(browser, kit, source);
    if (variants[name]) await restyle(opened, variants[name]);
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
