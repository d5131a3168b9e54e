import path from 'node:path';
import ts from 'typescript';
import { listFiles, read, write } from '../paths.ts';

function exportedNames(source: string): string[] {
  return ts.createSourceFile('module.js', source, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return (node.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
    if (!ts.canHaveModifiers(node) || !ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
      return [];
    const declarations = ts.isVariableStatement(node)
      ? node.declarationList.declarations
      : [node as ts.FunctionDeclaration];
    return declarations.map(({ name }) => (name as ts.Identifier).text);
  });
}

/**
 * Spells out each `export *` from a client module. Turbopack cannot see through one from a Server
 * Component, and then sends the page every family.
 */
export function nameClientExports(folder: string): void {
  for (const file of listFiles(folder, /index\.js$/)) {
    const named = read(file).replace(/^export \* from '(\.[^']+)';/gm, (statement, specifier: string) => {
      const target = read(path.resolve(path.dirname(file), specifier));
      return target.startsWith("'use client'")
        ? `export { ${exportedNames(target).join(', ')} } from '${specifier}';`
        : statement;
    });
    write(file, named);
  }
}
