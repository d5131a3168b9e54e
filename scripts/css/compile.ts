import { transform } from 'lightningcss';
import postcss, { type Plugin } from 'postcss';
import postcssModules from 'postcss-modules';
import valueParser from 'postcss-value-parser';
import { projectPath, read } from '../paths.ts';
import { errorAt } from './error.ts';
import { logicalLonghands } from './logical-longhands.ts';
import { resolveVariables } from './resolve-variables.ts';
import { tokensCss } from './tokens.ts';
import { familyOf, type Registry } from './variables.ts';

export interface CompiledModule {
  css: string;
  classes: Record<string, string>;
}

const major = (version: number): number => version << 16;
const targets = { chrome: major(111), firefox: major(121), safari: major(16) | (4 << 8) };

/** Lightning CSS leaves the spaces in a value that reads a variable. */
function tighten(value: string): string {
  return valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type === 'div') return node.value;
    if (node.type !== 'function') return undefined;
    const isTight = (at: number): boolean => ['*', '/'].includes(node.nodes[at]?.value);
    node.nodes = node.nodes.filter((one, at) => one.type !== 'space' || !(isTight(at - 1) || isTight(at + 1)));
    return undefined;
  });
}

function minify(css: string): string {
  const { code } = transform({ filename: 'lacquer.css', code: Buffer.from(css), minify: true, targets });
  const sheet = postcss.parse(code.toString());
  sheet.walkDecls((declaration) => void (declaration.value = tighten(declaration.value)));
  return sheet.toString();
}

/** A finished stylesheet. The order goes in front after minifying, which would fold it into the rules. */
export function stylesheet(css: string): string {
  const order = read('styles/layers.css')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([,;{}]) ?/g, '$1');
  return `${order.trim()}${minify(css)}\n`;
}

/** What every component needs, by the name of its file in `dist/css`. */
export function foundations(): Record<'tokens' | 'base', string> {
  return { tokens: tokensCss(), base: read('styles/base.css') };
}

/** Moves a file's rules into its sub-layer. A top-level `@layer extend` block sits above all families, and `@unlayered` in none. */
function intoLayers(layer: string): Plugin {
  return {
    postcssPlugin: 'lacquer-layers',
    Once(sheet, { AtRule }) {
      const own = new AtRule({ name: 'layer', params: `components.lacquer.${layer}` });
      for (const node of [...sheet.nodes]) {
        if (node.type === 'atrule' && node.name === 'family') node.remove();
        else if (node.type === 'atrule' && node.name === 'unlayered') node.replaceWith(node.nodes ?? []);
        else if (node.type !== 'atrule' || node.name !== 'layer') own.append(node);
        else if (node.params === 'extend') node.params = 'components.lacquer.extend';
        else throw errorAt(node, 'The build chooses the layer. Only "@layer extend" may be written.');
      }
      if (own.nodes) sheet.prepend(own);
    },
  };
}

/** `menu`, `menu-filter` for a family's second file, or `shared-popup` in any room. */
export function stylesheetName(file: string): string {
  const path = projectPath(file).replace('.module.css', '').split('/');
  const [folder, base] = [path[1] === 'components' ? path[2] : 'shared', path.at(-1)!];
  return base.startsWith(folder) ? base : `${folder}-${base}`;
}

export async function compileModule(
  file: string,
  registry: Registry,
  scopeClass: (local: string) => string = (local) => `lq-${stylesheetName(file)}_${local}`,
  source: string = read(file),
): Promise<CompiledModule> {
  const family = familyOf(file, source);
  let classes: CompiledModule['classes'] = {};
  const { css } = await postcss([
    resolveVariables(registry, family),
    logicalLonghands,
    intoLayers(family ? 'family' : 'shared'),
    postcssModules({ generateScopedName: scopeClass, getJSON: (_file, json) => void (classes = json) }),
  ]).process(source, { from: file });
  return { css, classes };
}
