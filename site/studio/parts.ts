/** The nearest element that Lacquer styles. */
export const partAround = (element: Element | null): Element | null =>
  element?.closest('[data-slot]:not([data-slot$="-portal"], [data-slot$="-positioner"])') ?? null;

export const slotOf = (part: Element): string => part.getAttribute('data-slot')!;

/** The first of each kind of part that the page shows, by slot. */
export function visibleParts(page: Document | null): Map<string, Element> {
  const parts = [...(page?.querySelectorAll('[data-slot]') ?? [])]
    .filter((part) => partAround(part) === part && part.checkVisibility())
    .reverse();
  return new Map([...new Map(parts.map((part) => [slotOf(part), part]))].sort(([a], [b]) => a.localeCompare(b)));
}
