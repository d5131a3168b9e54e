const normalize = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim().toLowerCase();

const idsIn = (element: Element, attribute: string): string[] => element.getAttribute(attribute)?.match(/\S+/g) ?? [];

function referencedText(element: Element, attribute: string): string[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return idsIn(element, attribute).map((id) => root.getElementById?.(id)?.textContent ?? '');
}

/** Whether a screen reader already says `text` for the trigger, as its name or a description. */
function alreadySays(trigger: Element, text: string): boolean {
  const label = referencedText(trigger, 'aria-labelledby').join(' ') || trigger.getAttribute('aria-label');
  // The text may stand beside an avatar's initials or a badge.
  const names = label ? [label] : [trigger, ...trigger.children].map((one) => one.textContent);
  return [...names, ...referencedText(trigger, 'aria-describedby')].some((said) => normalize(said) === normalize(text));
}

function setIds(element: Element, attribute: string, ids: string[]): void {
  if (ids.length > 0) element.setAttribute(attribute, ids.join(' '));
  else element.removeAttribute(attribute);
}

/** Adds `id` to a list of ids such as `aria-describedby`, unless it is there. Returns the undo. */
export function addReference(element: Element, attribute: string, id: string): (() => void) | undefined {
  const ids = idsIn(element, attribute);
  if (ids.includes(id)) return undefined;
  setIds(element, attribute, [...ids, id]);
  return () =>
    setIds(
      element,
      attribute,
      idsIn(element, attribute).filter((one) => one !== id),
    );
}

/** Adds the popup to the trigger's description, unless that would repeat it. Returns the undo. */
export function describeTrigger(trigger: Element, popup: Element): (() => void) | undefined {
  const content = popup.querySelector('[data-current]') ?? popup;
  return alreadySays(trigger, content.textContent) ? undefined : addReference(trigger, 'aria-describedby', popup.id);
}
