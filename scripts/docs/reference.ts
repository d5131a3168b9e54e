import ts from 'typescript';
import { defaultsOf } from './defaults.ts';
import type { Export, Member, Reference, Slot } from './model.ts';
import type { Snapshot } from './program.ts';
import { createSlotFinder, hooksOf, mirroredProps } from './styling.ts';
import { createTypeWriter, fileOf, isPlatform } from './type-text.ts';

const { SymbolFlags, TypeFlags } = ts;

/** A type with more members than this, such as a map of every variable, is shown by its definition. */
const mostMembers = 150;

function tagOf(symbol: ts.Symbol | ts.Signature, name: string): string | undefined {
  const tag = symbol.getJsDocTags().find((one) => one.name === name);
  return tag && ts.displayPartsToString(tag.text);
}

export function isPublic(symbol: ts.Symbol): boolean {
  const modifiers = symbol.valueDeclaration ? ts.getCombinedModifierFlags(symbol.valueDeclaration) : 0;
  const isHidden = ['internal', 'ignore'].some((tag) => tagOf(symbol, tag) !== undefined);
  return !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) && !isHidden && /^[a-z$-]/i.test(symbol.name);
}

const isObject = (type: ts.Type): boolean =>
  type.isUnionOrIntersection() ? type.types.every(isObject) : Boolean(type.flags & TypeFlags.Object);

/** Everything that one family exports, and the types that those exports mention. */
export function extractReference(snapshot: Snapshot, family: string): Reference {
  const { checker, valueNames, publicNames } = snapshot;
  const { write, links, supporting } = createTypeWriter(snapshot, family);
  const findSlot = createSlotFinder(family);

  /** Base UI's comments say `Dialog.Close` where our readers write `DialogClose`. */
  function inOurNames(text: string): string {
    return text.replace(/\b([A-Z]\w+)\.(createHandle|[A-Z]\w+)\b/g, (whole, root: string, part: string) => {
      const special = { Root: root, Popup: `${root}Content`, createHandle: `create${root}Handle` }[part];
      return [special, root + part].find((name) => name && valueNames.has(name)) ?? whole;
    });
  }

  function describe(symbol: ts.Symbol | ts.Signature | undefined): string {
    if (!symbol) return '';
    const deprecated = tagOf(symbol, 'deprecated');
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/^Documentation: .*/m, '');
    return inOurNames(`${deprecated === undefined ? '' : `**Deprecated.** ${deprecated} `}${text}`.trim());
  }

  function member(symbol: ts.Symbol, written?: Pick<Member, 'type' | 'shortType'>): Member {
    const declaration = symbol.valueDeclaration;
    const parameter = declaration && ts.isParameter(declaration) ? declaration : undefined;
    const optional = parameter ? checker.isOptionalParameter(parameter) : Boolean(symbol.flags & SymbolFlags.Optional);
    return {
      name: parameter && !ts.isIdentifier(parameter.name) ? 'options' : symbol.name,
      required: !optional,
      own: Boolean(symbol.declarations?.some((one) => !fileOf(one).includes('/node_modules/'))),
      ...(written ?? write(checker.getTypeOfSymbol(symbol), { optional })),
      default: tagOf(symbol, 'default') ?? parameter?.initializer?.getText(),
      description: describe(symbol),
    };
  }

  /** Of a union, the properties of every choice, and not only the common ones. */
  function propertiesOf(type: ts.Type): ts.Symbol[] {
    const all = [type, ...(type.isUnion() ? type.types : [])].flatMap((one) => one.getProperties());
    const ours = all.filter((one) => !isPlatform(one) && isPublic(one));
    return ours.filter((one, index) => ours.findIndex(({ name }) => name === one.name) === index);
  }

  const typeOfProperty = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const property = type?.getProperty(name);
    return property && checker.getNonNullableType(checker.getTypeOfSymbol(property));
  };

  function part(name: string, declaration: ts.Node, signature: ts.Signature): Partial<Export> {
    if (!signature.parameters[0]) return {};
    const taken = checker.getTypeOfSymbol(signature.parameters[0]);
    // An overload that asks for one of several props is a union. The part's own type of props says it plainly.
    const plain = taken.isUnion() && snapshot.exportsOf(family).find((one) => one.name === `${name}Props`);
    const props = plain ? checker.getDeclaredTypeOfSymbol(plain.symbol) : taken;
    const slots = (typeOfProperty(props, 'classNames')?.getProperties() ?? []).map((slot): Slot => ({
      name: slot.name,
      description: describe(slot),
      dataSlots: findSlot.ofSlot(name, slot.name),
      hooks: hooksOf(checker, slot),
    }));
    const bySlot = (value: string) => ({
      type: `{\n${slots.map((slot) => `  ${slot.name}?: ${value};\n`).join('')}}`,
      shortType: 'object',
    });
    const slotTypes = new Map([
      ['classNames', bySlot('string | ((state) => string)')],
      ['slotProps', bySlot('object')],
    ]);

    // Placement props are typed once for all popups, but each family's positioner has its own defaults.
    const positioner = typeOfProperty(typeOfProperty(props, 'slotProps'), 'positioner');
    const defaults = defaultsOf(declaration);
    const listed = propertiesOf(props).filter((symbol) => symbol.name !== 'children' || describe(symbol));
    const members = listed.map((symbol) => {
      const prop = member(symbol, slots.length > 0 ? slotTypes.get(symbol.name) : undefined);
      const placed = !prop.own && prop.default ? positioner?.getProperty(prop.name) : undefined;
      return { ...prop, default: defaults.get(prop.name) ?? (placed && tagOf(placed, 'default')) ?? prop.default };
    });
    members.sort((a, b) => Number(b.required) - Number(a.required) || a.name.localeCompare(b.name, 'en'));

    const hooks = [...hooksOf(checker, props.getProperty('className')), ...mirroredProps(declaration, members)];
    return {
      members,
      slots,
      dataSlot: findSlot.ofPart(name, declaration),
      hooks: hooks.filter((one, index) => hooks.findIndex((other) => other.name === one.name) === index),
      takesDomProps: Boolean(props.getProperty('onPointerDown')),
    };
  }

  function call(signature: ts.Signature): Partial<Export> {
    const returns = { name: 'Returns', required: false, own: false, description: tagOf(signature, 'returns') ?? '' };
    return {
      parameters: signature.parameters.map((one) => member(one)),
      returns: { ...returns, ...write(signature.getReturnType()) },
    };
  }

  function value(name: string, symbol: ts.Symbol): Partial<Export> {
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    if (!signature) return { kind: 'constant', definition: write(type).type };
    if (/^[A-Z]/.test(name)) return { kind: 'part', ...part(name, symbol.valueDeclaration!, signature) };
    const members = propertiesOf(type).map((one) => member(one));
    return { kind: /^use[A-Z]/.test(name) ? 'hook' : 'function', members, ...call(signature) };
  }

  function namedType(symbol: ts.Symbol): Partial<Export> {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const hasMembers = isObject(type) && !checker.isArrayLikeType(type);
    const properties = hasMembers ? propertiesOf(type) : [];
    const description = describe(symbol) || (type.isClassOrInterface() || hasMembers ? describe(type.symbol) : '');
    if (properties.length > 0 && properties.length <= mostMembers) {
      return { description, members: properties.map((one) => member(one)) };
    }
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    const isHuge = type.getProperties().length > mostMembers || (type.isUnion() && type.types.length > mostMembers);
    if (alias && !isHuge) return { description, definition: write(type, { expand: true }).type };
    const written = alias?.type.getText() ?? (type.getProperties().length === 0 ? '{}' : 'object');
    return { description, definition: written.length < 300 ? written : 'string' };
  }

  const exported = snapshot.exportsOf(family);
  const empty = { description: '', members: [], slots: [], hooks: [] };
  const isPropsOfPart = (name: string): boolean => exported.some((one) => `${one.name}Props` === name);

  const exports = exported
    .filter(({ name }) => !isPropsOfPart(name))
    .map(({ name, symbol }): Export => {
      if (symbol.flags & SymbolFlags.Class) return { ...empty, name, kind: 'class', ...namedType(symbol) };
      if (!(symbol.flags & SymbolFlags.Value)) return { ...empty, name, kind: 'type', ...namedType(symbol) };
      const sameAs = publicNames.get(symbol)!.find((one) => one.name === symbol.name && one.family !== family);
      return { ...empty, name, kind: 'constant', description: describe(symbol), sameAs, ...value(name, symbol) };
    });

  // Two rounds reach the details of an event, and stop before a dependency's innards.
  const defined = new Set<string>();
  for (let round = 0; round < 2; round++) {
    for (const [name, symbol] of [...supporting].filter(([one]) => !defined.has(one))) {
      defined.add(name);
      exports.push({ ...empty, name, kind: 'supporting', ...namedType(symbol) });
    }
  }
  for (const name of supporting.keys()) if (!defined.has(name)) delete links[name];
  for (const link of Object.values(links)) {
    const owner = link.name.replace(/Props$/, '');
    if (valueNames.has(owner) && !defined.has(link.name)) links[link.name] = { ...link, name: owner };
  }

  const kinds: Export['kind'][] = ['part', 'hook', 'function', 'class', 'constant', 'type', 'supporting'];
  exports.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  return { specifier: snapshot.specifierOf(family), exports, links };
}
