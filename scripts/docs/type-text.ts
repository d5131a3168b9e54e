import ts from 'typescript';
import type { Member, Reference } from './model.ts';
import type { Snapshot } from './program.ts';

const { factory, NodeBuilderFlags, SyntaxKind, TypeFlags } = ts;

export const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** Declared by React or by the platform, as every attribute of a DOM element is. */
export function isPlatform({ declarations }: ts.Symbol): boolean {
  const pattern = /node_modules\/(@types\/react|typescript\/lib|csstype)\//;
  return Boolean(declarations?.length) && declarations!.every((one) => pattern.test(fileOf(one)));
}

const flags =
  NodeBuilderFlags.NoTruncation |
  NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  NodeBuilderFlags.UseSingleQuotesForStringLiteralType |
  NodeBuilderFlags.IgnoreErrors;
const printer = ts.createPrinter({ removeComments: true });
const blank = ts.createSourceFile('type.ts', '', ts.ScriptTarget.Latest);
const toText = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, blank).replace(/\s+/g, ' ');

const bare = (node: ts.TypeNode): ts.TypeNode => (ts.isParenthesizedTypeNode(node) ? bare(node.type) : node);
const choicesOf = (node: ts.TypeNode): ts.TypeNode[] =>
  ts.isUnionTypeNode(bare(node)) ? (bare(node) as ts.UnionTypeNode).types.flatMap(choicesOf) : [bare(node)];
const union = (nodes: ts.TypeNode[]): ts.TypeNode => (nodes.length > 1 ? factory.createUnionTypeNode(nodes) : nodes[0]);

function withoutUndefined(node: ts.TypeNode): ts.TypeNode {
  return union(choicesOf(node).filter((one) => one.kind !== SyntaxKind.UndefinedKeyword)) ?? node;
}

const mostValues = 16;

/** A few plain values, such as the six sides: shorter written out than looked up. */
function isPlain(type: ts.Type): boolean {
  const plain = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BooleanLike | TypeFlags.Null;
  const choices = type.isUnion() ? type.types : [type];
  return choices.length <= mostValues && choices.every((one) => one.flags & (plain | TypeFlags.Undefined));
}

const isWord = (node: ts.TypeNode): node is ts.LiteralTypeNode & { literal: ts.StringLiteral } =>
  ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal);
const isAtom = (node: ts.TypeNode): boolean => ts.isLiteralTypeNode(node) || ts.isToken(node);

function shorten(node: ts.TypeNode, text: string): string {
  if (ts.isFunctionTypeNode(node)) return 'function';
  if (text.length <= 44) return text;
  if (ts.isUnionTypeNode(node)) return node.types.length <= mostValues && node.types.every(isAtom) ? text : 'Union';
  if (ts.isArrayTypeNode(node) || ts.isTypeOperatorNode(node)) return 'Array';
  return ts.isTypeReferenceNode(node) ? toText(node.typeName) : 'object';
}

/** Writes types for one family's page, under our names, and notes every name that it writes. */
export function createTypeWriter({ checker, publicNames }: Snapshot, family: string) {
  const links: Reference['links'] = {};
  const supporting = new Map<string, ts.Symbol>();

  const build = (type: ts.Type, more = 0): ts.TypeNode => checker.typeToTypeNode(type, undefined, flags | more)!;

  function rename(node: ts.TypeReferenceNode): ts.TypeNode {
    const last = ts.isIdentifier(node.typeName) ? node.typeName : node.typeName.right;
    // The compiler leaves on each name that it builds the symbol that it stands for.
    const { symbol } = last as { symbol?: ts.Symbol };
    const named = (name: string): ts.TypeNode => factory.createTypeReferenceNode(name, node.typeArguments);
    if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter) return node;
    if (isPlatform(symbol)) {
      return symbol.name === 'ReactElement' ? factory.createTypeReferenceNode(symbol.name) : named(symbol.name);
    }

    const names = publicNames.get(symbol);
    const ours = names?.find((one) => one.family === family) ?? names?.find((one) => one.name === symbol.name);
    if (ours) {
      links[ours.name] = ours;
      return named(ours.name);
    }
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    if (!node.typeArguments && isPlain(declared)) return build(declared, NodeBuilderFlags.InTypeAlias);
    links[symbol.name] ??= { family, name: symbol.name };
    if (!supporting.has(symbol.name)) supporting.set(symbol.name, symbol);
    return named(symbol.name);
  }

  function tidy(node: ts.Node): ts.Node {
    const next = ts.visitEachChild(node, tidy, undefined);
    if (ts.isTypeReferenceNode(next)) return rename(next);
    if (ts.isUnionTypeNode(next)) return union(choicesOf(next));
    if (ts.isPropertySignature(next) && next.questionToken && next.type) {
      return factory.createPropertySignature(
        next.modifiers,
        next.name,
        next.questionToken,
        withoutUndefined(next.type),
      );
    }
    return next;
  }

  function write(
    type: ts.Type,
    { optional = false, expand = false } = {},
  ): Pick<Member, 'type' | 'shortType' | 'values'> {
    const built = tidy(build(type, expand ? NodeBuilderFlags.InTypeAlias : 0)) as ts.TypeNode;
    const node = optional ? withoutUndefined(built) : built;
    const text = toText(node).replaceAll('; }', ' }');
    const shortType = shorten(node, text);
    const choices = choicesOf(node);
    const lines = shortType === 'Union' && text.length > 80 && choices.map((one) => `| ${toText(one)}`);
    return {
      type: lines ? lines.join('\n').replaceAll('; }', ' }') : text,
      shortType,
      values: choices.every(isWord) ? choices.map((one) => one.literal.text) : undefined,
    };
  }

  return { write, links, supporting };
}
