import ts from 'typescript';
import { read } from '../paths.ts';

/** One file's syntax, for the questions that need no types. */
export function parse(file: string): ts.SourceFile {
  return ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
}

export function descendants(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  (function visit(one: ts.Node): void {
    found.push(one);
    ts.forEachChild(one, visit);
  })(node);
  return found;
}

export function commentOf(node: ts.Node): string {
  return ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.comment) ?? '';
}

export function topLevelVariables(file: ts.SourceFile): ts.VariableDeclaration[] {
  return file.statements.filter(ts.isVariableStatement).flatMap((one) => [...one.declarationList.declarations]);
}

export function importsOf(file: ts.SourceFile): { from: string; defaultName?: string }[] {
  return file.statements.filter(ts.isImportDeclaration).map((one) => ({
    from: (one.moduleSpecifier as ts.StringLiteral).text,
    defaultName: one.importClause?.name?.text,
  }));
}
