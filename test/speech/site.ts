import { build } from 'vite';
import { fromRoot, write } from '../../scripts/paths.ts';
import { lacquer } from '../../scripts/vite-plugin.ts';

export const folder = fromRoot('screenshots/speech');
export const built = `${folder}/site`;

const fileOf = (page: string): string =>
  fromRoot(page.includes('/') ? `stories/${page.replace('/', '/examples/')}.tsx` : `test/speech/pages/${page}.tsx`);

/** Bundles the pages into one, from the source. */
export async function buildSite(pages: string[]): Promise<void> {
  const components = [...new Set(pages)].filter((page) => !page.startsWith('<'));
  const script = [
    `import { mount } from ${JSON.stringify(fromRoot('test/speech/Stage.tsx'))};`,
    ...components.map((page, index) => `import Page${index} from ${JSON.stringify(fileOf(page))};`),
    `mount({ ${components.map((page, index) => `'${page}': Page${index}`).join(', ')} });`,
  ];
  write(`${folder}/main.js`, script.join('\n'));
  write(
    `${folder}/index.html`,
    '<!doctype html><html lang="en"><title>Speech</title><div id="root"></div><script type="module" src="./main.js"></script>',
  );
  await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    plugins: [lacquer()],
    build: { outDir: built, minify: false, reportCompressedSize: false },
  });
}
