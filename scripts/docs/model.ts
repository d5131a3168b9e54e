// What the extraction yields. Prose is Markdown and types are TypeScript, until `page.ts` turns both into HTML.

/** A prop, a parameter, or a property or method of a type. */
export interface Member {
  name: string;
  required: boolean;
  /** Declared by us, and not inherited from a dependency. */
  own: boolean;
  type: string;
  /** The type if it is brief or only lists values, else a word such as "Union" or "function". */
  shortType: string;
  /** Its choices, if it is a union of words. */
  values?: string[];
  default?: string;
  description: string;
}

/** A data attribute, or a variable that Base UI sets. */
export interface Hook {
  name: string;
  description: string;
}

export interface Slot {
  name: string;
  description: string;
  /** The `data-slot` of each element that it reaches. */
  dataSlots: string[];
  hooks: Hook[];
}

export interface Export {
  name: string;
  dataSlot?: string;
  hooks: Hook[];
  /** A `supporting` type is one that an export mentions, but that we do not export. */
  kind: 'part' | 'hook' | 'function' | 'class' | 'constant' | 'type' | 'supporting';
  description: string;
  /** The export of another family that this one renames. */
  sameAs?: { name: string; family: string };
  /** A part's props, or the properties and methods of anything else. */
  members: Member[];
  slots: Slot[];
  /** Whether it also takes the attributes of its element. */
  takesDomProps?: boolean;
  parameters?: Member[];
  returns?: Member;
  definition?: string;
}

export interface Reference {
  /** The entry to import from. */
  specifier: string;
  exports: Export[];
  /** Where each type that the exports mention is defined. */
  links: Record<string, { family: string; name: string }>;
}

export interface Story {
  exportName: string;
  description: string;
  /** The example that it renders, from the project's root. */
  file?: string;
}

export interface Family {
  name: string;
  /** Its `index.ts`, from the project's root. */
  entry: string;
  /** Its place in Storybook, such as `Components/Tooltip`. */
  title: string;
  description: string;
  /** What other kits call it. */
  otherNames: string[];
  stories: Story[];
}

/** One tab of a code block. */
export interface Source {
  name: string;
  html: string;
  /** The same file as JavaScript: absent if it is no TypeScript, and `null` if it holds only types. */
  js?: { name: string; html?: string } | null;
}

/** The data of a family's Storybook page. Every description, type and default in it is HTML. */
export interface FamilyPageData {
  name: string;
  description: string;
  title: string;
  /** For a family on an optional peer. */
  install?: Source[];
  importLine: string;
  baseUi?: string;
  /** By the last part of the story's id. */
  examples: Record<string, { description: string; sources: Source[] }>;
  anatomy?: string;
  keyboard: { keys: string[]; action: string }[];
  exports: Export[];
  variables: { name: string; default: string; description: string }[];
}

export interface GuideData {
  /** Holds an empty `<div data-block="n">` in the place of each of `blocks`. */
  html: string;
  blocks: Source[][];
  headings: { id: string; text: string }[];
}

export interface OverviewData {
  install: Source[];
  guides: { title: string; href: string }[];
  families: { name: string; title: string; href: string; description: string; story: string }[];
}

/** One place that the search leads to. */
export interface SearchEntry {
  kind: 'page' | 'heading' | 'example' | 'export' | 'prop' | 'slot' | 'variable';
  name: string;
  /** The page or part that it belongs to. */
  within?: string;
  /** Other kits' names for a family, or a slot's `data-slot` values. */
  otherNames?: string[];
  about?: string;
  /** From the site's root. */
  href: string;
}

/** The id of an export's heading. The suffix keeps `toast` apart from `Toast`. */
export const anchorOf = (name: string): string => (/^[a-z]+$/.test(name) ? `${name}-function` : name.toLowerCase());

/** The id of a row in an export's tables. */
export const rowAnchor = (owner: string, kind: 'prop' | 'slot', name: string): string =>
  `${anchorOf(owner)}-${kind}-${name}`;

/** The props that nearly every part has. */
export const isCommonProp = ({ name }: Member): boolean => ['className', 'style', 'render'].includes(name);
