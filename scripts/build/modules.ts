import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { fromRoot, listFiles, projectPath, read, write } from '../paths.ts';
import { inlineClasses, type ClassesByFile } from './inline-classes.ts';
import { withVendored } from './vendor.ts';

/** Whether evaluating this could, for all a bundler knows, have an effect. */
function looksImpure(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  const checks = [ts.isCallExpression, ts.isNewExpression, ts.isPropertyAccessExpression, ts.isSpreadAssignment];
  return checks.some((is) => is(node)) || Boolean(ts.forEachChild(node, looksImpure));
}

/**
 * Wraps the value of each top-level constant in a call marked as pure, so that an app's bundler drops
 * the parts that it does not import. Marking only our own calls would keep their arguments, such as
 * `Base.Item`. Our modules have no side effects but their CSS.
 */
const markPure: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const visit = (node: ts.Node): ts.Node => {
    if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node))
      return ts.visitEachChild(node, visit, context);
    if (!ts.isVariableDeclaration(node) || !node.initializer || !looksImpure(node.initializer)) return node;
    const thunk = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, node.initializer);
    const call = factory.createCallExpression(thunk, undefined, []);
    ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, '@__PURE__');
    return factory.updateVariableDeclaration(node, node.name, undefined, undefined, call);
  };
  return ts.visitEachChild(file, visit, context);
};

/**
 * Routes an import of `x.ts` through `#twin/`, if an `x.server.ts` stands beside it. Server Components
 * then get that twin, by the `react-server` condition, and no client JavaScript. `imports` in
 * package.json has a key for each floor with twins.
 */
function withServerTwins(file: string, source: string): string {
  return source.replace(/(?<=from ')(\.[^']+)\.js(?=')/g, (specifier, relative: string) => {
    const target = path.resolve(path.dirname(file), relative);
    return fs.existsSync(`${target}.server.ts`) ? projectPath(target).replace('src/', '#twin/') : specifier;
  });
}

function transpile(file: string, module: ts.ModuleKind, classes: ClassesByFile): string {
  const isEsm = module !== ts.ModuleKind.CommonJS;
  const source = inlineClasses(file, withVendored(file, read(file)), classes, isEsm);
  return ts.transpileModule(isEsm ? withServerTwins(file, source) : source, {
    fileName: file,
    compilerOptions: { module, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.ReactJSX, esModuleInterop: true },
    // The command's top level does have effects, and nothing bundles it.
    transformers: { before: isCli(file) ? [] : [markPure] },
  }).outputText;
}

function emitDeclarations(): void {
  const config = ts.getParsedCommandLineOfConfigFile(fromRoot('tsconfig.build.json'), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]),
  })!;
  const { diagnostics } = ts.createProgram(config.fileNames, config.options).emit(undefined, (file, text) => {
    write(file, text);
    if (!isCli(file)) write(projectPath(file).replace('dist/', 'dist/cjs/'), text);
  });
  if (diagnostics.length > 0) fail(diagnostics);
}

function fail(diagnostics: readonly ts.Diagnostic[]): never {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** Nothing requires the command, so it has no CommonJS copy. */
const isCli = (file: string): boolean => /^(src|dist)\/cli\//.test(projectPath(file));

/** One ES module for each source module, and a CommonJS copy without CSS. */
export function buildModules(classes: ClassesByFile): void {
  for (const file of listFiles('src', /(?<!\.d)\.tsx?$/)) {
    const output = projectPath(file)
      .replace('src/', '')
      .replace(/\.tsx?$/, '.js');
    write(`dist/${output}`, transpile(file, ts.ModuleKind.ESNext, classes));
    if (!isCli(file)) write(`dist/cjs/${output}`, transpile(file, ts.ModuleKind.CommonJS, classes));
  }
  write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  emitDeclarations();
}
