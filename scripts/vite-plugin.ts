import path from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { compileModule, foundations, stylesheet } from './css/compile.ts';
import { readRegistry, type Registry } from './css/variables.ts';
import { generate } from './generate.ts';
import { fromRoot, projectPath } from './paths.ts';

const isOurs = (file: string): boolean => /^src\/.*\.module\.css$/.test(projectPath(file));

// Neither suffix may end in `.module.css`, or Vite would scope the classes a second time.
const classesSuffix = '.lacquer.js';
const cssSuffix = '.lacquer.css';
const foundationsId = normalizePath(fromRoot(`styles/foundations${cssSuffix}`));

/** Serves `lacquer-ui` from the source, with its CSS compiled as the build compiles it. */
export function lacquer(): Plugin {
  let registry: Registry;
  const refresh = (): void => generate((registry = readRegistry()));

  return {
    name: 'lacquer',
    enforce: 'pre',

    config() {
      refresh();
      return {
        resolve: {
          alias: [
            { find: /^lacquer-ui$/, replacement: fromRoot('src/index.ts') },
            { find: /^lacquer-ui\/(color|date)$/, replacement: fromRoot('src/$1.ts') },
            { find: /^lacquer-ui\/locales\/([\w-]+)$/, replacement: fromRoot('src/locales/$1.ts') },
            { find: /^lacquer-ui\/theming$/, replacement: fromRoot('src/theming/index.ts') },
            { find: /^lacquer-ui\/([\w-]+)$/, replacement: fromRoot('src/components/$1/index.ts') },
          ],
        },
      };
    },

    resolveId(id, importer) {
      if (id.endsWith(cssSuffix) || id.endsWith(classesSuffix)) {
        return id.startsWith(normalizePath(fromRoot())) ? id : normalizePath(fromRoot(`./${id}`));
      }
      if (!importer || !id.endsWith('.module.css')) return null;
      const file = path.resolve(path.dirname(importer), id);
      return isOurs(file) ? normalizePath(file) + classesSuffix : null;
    },

    async load(id) {
      if (id === foundationsId) return stylesheet(Object.values(foundations()).join(''));
      const suffix = [classesSuffix, cssSuffix].find((one) => id.endsWith(one));
      if (!suffix) return null;
      const file = id.slice(0, -suffix.length);
      const { css, classes } = await compileModule(file, registry);
      if (suffix === cssSuffix) return stylesheet(css);
      const imports = [foundationsId, file + cssSuffix].map((one) => `import ${JSON.stringify(one)};`);
      return `${imports.join('')}export default ${JSON.stringify(classes)};`;
    },

    // One file's defaults and aliases reach into others, so any change recompiles them all.
    hotUpdate({ file }) {
      if (!isOurs(file) && !/^(tokens|styles)\//.test(projectPath(file))) return undefined;
      refresh();
      const modules = [...this.environment.moduleGraph.idToModuleMap];
      return modules.filter(([id]) => id.endsWith(cssSuffix) || id === file + classesSuffix).map(([, one]) => one);
    },
  };
}
