import fs from 'node:fs';
import ts from 'typescript';
import { fromRoot, read } from '../paths.ts';
import { listEntries } from './families.ts';

export interface PublicName {
  name: string;
  family: string;
}

/** The package as the compiler sees it at one moment. */
export interface Snapshot {
  checker: ts.TypeChecker;
  /** A family's exports, in the order of their declarations. */
  exportsOf: (family: string) => { name: string; symbol: ts.Symbol }[];
  /** The names under which we export a symbol, or a type that merely renames it. */
  publicNames: Map<ts.Symbol, PublicName[]>;
  valueNames: Set<string>;
  specifierOf: (family: string) => string;
}

/** The entries that gather several families. */
export const barrels = {
  'lacquer-ui': 'src/index.ts',
  'lacquer-ui/color': 'src/color.ts',
  'lacquer-ui/date': 'src/date.ts',
};

function takeSnapshot(program: ts.Program, entries: Map<string, string>): Snapshot {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOfFile(file: string): ReturnType<Snapshot['exportsOf']> {
    const source = program.getSourceFile(fromRoot(file));
    const module = source && checker.getSymbolAtLocation(source);
    return (module ? checker.getExportsOfModule(module) : []).map((one) => ({ name: one.name, symbol: resolve(one) }));
  }

  /** `type A<T> = B<T>` renames B, and `type A = B<string>` does not. */
  function withRenamed(symbol: ts.Symbol): ts.Symbol[] {
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!alias || !ts.isTypeReferenceNode(alias.type)) return [symbol];
    const passed = alias.type.typeArguments?.map((one) => one.getText()).join();
    const target = checker.getSymbolAtLocation(alias.type.typeName);
    const renames = target && passed === alias.typeParameters?.map((one) => one.name.text).join();
    return renames ? [symbol, ...withRenamed(resolve(target))] : [symbol];
  }

  const publicNames = new Map<ts.Symbol, PublicName[]>();
  const valueNames = new Set<string>();
  for (const [family, file] of entries) {
    for (const { name, symbol } of exportsOfFile(file)) {
      if (symbol.flags & ts.SymbolFlags.Value) valueNames.add(name);
      for (const one of withRenamed(symbol)) publicNames.set(one, [...(publicNames.get(one) ?? []), { name, family }]);
    }
  }

  const exportsOf: Snapshot['exportsOf'] = (family) => exportsOfFile(entries.get(family)!);
  function specifierOf(family: string): string {
    const [first] = exportsOf(family);
    const barrel = Object.entries(barrels).find(([, file]) =>
      exportsOfFile(file).some(({ symbol }) => symbol === first?.symbol),
    );
    return barrel?.[0] ?? `lacquer-ui/${family}`;
  }
  return { checker, exportsOf, publicNames, valueNames, specifierOf };
}

/**
 * The one program behind the whole extraction. Each call of the result gives the package as it now
 * is, having parsed again only the files that changed. `readFile` lets a measurement edit one in memory.
 */
export function createProgram(readFile: (file: string) => string | undefined = ts.sys.readFile): () => Snapshot {
  const { compilerOptions } = JSON.parse(read('tsconfig.json'));
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, types: [] }, fromRoot());
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile>();
  const isOurs = (file: string): boolean => !file.includes('/node_modules/');
  let program: ts.Program | undefined;
  let snapshot: Snapshot;

  host.getSourceFile = (file, languageVersion) => {
    const text = parsed.has(file) ? undefined : readFile(file);
    if (text !== undefined) parsed.set(file, ts.createSourceFile(file, text, languageVersion));
    return parsed.get(file);
  };

  return () => {
    const entries = listEntries();
    const roots = [...entries.values(), ...Object.values(barrels)].map((file) => fromRoot(file)).filter(fs.existsSync);
    const changed = [...parsed].filter(([file, { text }]) => isOurs(file) && text !== readFile(file));
    if (program && changed.length === 0 && roots.join() === program.getRootFileNames().join()) return snapshot;
    for (const [file] of changed) parsed.delete(file);
    program = ts.createProgram(roots, options, host, program);
    return (snapshot = takeSnapshot(program, entries));
  };
}
