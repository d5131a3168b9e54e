// Triggers find their sidebars here, so that no provider stands around the page and a toggle renders none of it.

export interface Entry {
  id: string;
  /** The sidebar, or what marks its place while it is a drawer. */
  anchor: Element;
  open: boolean;
  isDrawer: boolean;
  setOpen: (open: boolean) => void;
}

const entries = new Set<Entry>();
const listeners = new Set<() => void>();
const announce = (): void => listeners.forEach((listener) => listener());

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function register(entry: Entry): () => void {
  entries.add(entry);
  announce();
  return () => {
    entries.delete(entry);
    announce();
  };
}

function ancestorsOf(node: Node): Node[] {
  return node.parentNode ? [node, ...ancestorsOf(node.parentNode)] : [node];
}

const inPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The sidebar with this id. Without one: of those that share the closest ancestor with `from`, the outermost and first. */
export function findSidebar(from: Element, id?: string): Entry | undefined {
  if (id) return [...entries].find((one) => one.id === id);
  const around = ancestorsOf(from).find((node) => [...entries].some((one) => node.contains(one.anchor)));
  const depthOf = (one: Entry): number => ancestorsOf(one.anchor).length;
  return [...entries]
    .filter((one) => around?.contains(one.anchor))
    .sort((a, b) => depthOf(a) - depthOf(b) || inPageOrder(a.anchor, b.anchor))[0];
}
