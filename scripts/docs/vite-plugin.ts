import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { fromRoot, projectPath, write } from '../paths.ts';
import { readFamilies } from './families.ts';
import { listGuides } from './guides.ts';
import { guideId } from './links.ts';
import type { Site } from './site.ts';

const stubFolder = 'site/generated';

/** Storybook finds pages by their files, so each guide, and each entry without stories, gets a stub. */
export function writePageStubs(): void {
  const stub = (meta: string, page: string, name: string): string =>
    `import { Meta } from '@storybook/addon-docs/blocks';\nimport { ${page} } from '../docs/${page}.tsx';\n\n` +
    `<Meta ${meta} />\n\n<${page} name="${name}" />\n`;
  const stubs = new Map<string, string>();
  for (const [index, { name, label }] of listGuides().entries()) {
    const meta = `title="Guides/${label.replaceAll('"', '&quot;')}" id="${guideId(name)}"`;
    stubs.set(`guide-${String(index).padStart(2, '0')}-${name}.mdx`, stub(meta, 'GuidePage', name));
  }
  for (const { name, title, stories } of readFamilies()) {
    if (stories.length === 0) stubs.set(`${name}.mdx`, stub(`title="${title}"`, 'EntryPage', name));
  }

  fs.mkdirSync(fromRoot(stubFolder), { recursive: true });
  for (const file of fs.readdirSync(fromRoot(stubFolder))) if (!stubs.has(file)) fs.rmSync(fromRoot(stubFolder, file));
  for (const [file, text] of stubs) write(`${stubFolder}/${file}`, text);
}

const isSource = (file: string): boolean => /^(src\/|stories\/|docs\/|tokens\/|test\/surface\/|README\.md)/.test(file);
const contentTypes: Record<string, string> = {
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Serves the data of the docs pages as it is asked for, and writes it into the built Storybook. */
export function docs(): Plugin {
  let listSite: Promise<() => Site> | undefined;
  let site: Promise<Site> | undefined;
  const currentSite = (): Promise<Site> => {
    listSite ??= import('./site.ts').then(({ createSite }) => createSite());
    return (site ??= listSite.then((list) => list()));
  };

  return {
    name: 'lacquer-docs',

    configureServer(server) {
      server.watcher.on('all', (_event, file) => {
        if (!isSource(projectPath(file))) return;
        site = undefined;
        try {
          if (/\.(md|stories\.tsx)$/.test(file)) writePageStubs();
        } catch (error) {
          server.config.logger.error(String(error));
        }
        server.ws.send('lacquer:docs');
      });

      server.middlewares.use(async (request, response, next) => {
        // Vite's own requests for modules name the same paths as the files that guides link to.
        if (request.headers['sec-fetch-dest'] === 'script' || /\.[jt]sx?($|\?)/.test(request.url!)) return next();
        const file = request.url!.slice(1).split('?')[0];
        try {
          const make = (await currentSite()).get(file);
          if (!make) return next();
          response.setHeader('Content-Type', contentTypes[path.extname(file)] ?? 'text/plain; charset=utf-8');
          response.setHeader('Cache-Control', 'no-store');
          response.end(await make());
        } catch (error) {
          if (!file.startsWith('page-data/')) return next();
          response.writeHead(500).end(String(error));
        }
      });
    },

    async generateBundle() {
      // Contact sheets show only stories, and need not wait for the extraction.
      if (process.env.LACQUER_STORIES_ONLY) return;
      for (const [fileName, make] of await currentSite()) {
        this.emitFile({ type: 'asset', fileName, source: await make() });
      }
    },
  };
}
