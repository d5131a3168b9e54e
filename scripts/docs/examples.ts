import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { transform } from 'sucrase';
import { fromRoot, projectPath, read } from '../paths.ts';
import { importsOf, parse } from './syntax.ts';

export interface ExampleFile {
  /** Its path from the example's folder. */
  name: string;
  code: string;
}

export const isTypeScript = (name: string): boolean => /\.tsx?$/.test(name);

function resolveImport(importer: string, specifier: string): string {
  const base = path.resolve(path.dirname(importer), specifier);
  const file = [`${base}.ts`, `${base}.tsx`, base, base.replace(/\.js$/, '.ts')].find(fs.existsSync);
  if (!file) throw new Error(`${projectPath(importer)} imports "${specifier}", which does not exist.`);
  return file;
}

/** An example, then each file that it imports, however indirectly. */
export function readExample(example: string): ExampleFile[] {
  const files = new Set([fromRoot(example)]);
  for (const file of files) {
    const imports = isTypeScript(file) ? importsOf(parse(file)) : [];
    for (const { from } of imports) if (from.startsWith('.')) files.add(resolveImport(file, from));
  }
  const folder = path.dirname(fromRoot(example));
  return [...files].map((file) => ({ name: path.relative(folder, file).replaceAll(path.sep, '/'), code: read(file) }));
}

/** The file without its types. One that holds nothing else has no code left. */
export async function toJavaScript({ name, code }: ExampleFile): Promise<ExampleFile> {
  if (!isTypeScript(name)) return { name, code };
  const stripped = transform(code, {
    transforms: name.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
  }).code.replace(/(?<=from '\.[^']*)\.ts(x?)(?=')/g, '.js$1');
  const style = { ...(await resolveConfig(fromRoot('package.json'))), parser: 'babel' };
  return { name: name.replace(/\.ts(x?)$/, '.js$1'), code: stripped === code ? code : await format(stripped, style) };
}
