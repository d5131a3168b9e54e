const normalize = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim().toLowerCase();

const idsIn = (element: Element, attribute: string): string[] => element.getAttribute(attribute)?.match(/\S+/g) ?? [];

function referencedText(element: Element, attribute: string): string[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return idsIn(element, attribute).map((id) => root.getElementById?.(id)?.textContent ?? '');
}

/** Whether a screen reader already says `text` for the trigger, as its name or a description. */
function alreadySays(trigger: Element, text: string): boolean {
  const name =
    referencedText(trigger, 'aria-labelledby').join(' ') || trigger.getAttribute('aria-label') || trigger.textContent;
  return [name, ...referencedText(trigger, 'aria-describedby')].some((said) => normalize(said) === normalize(text));
}

function setDescribedBy(trigger: Element, ids: string[]): void {
  if (ids.length > 0) trigger.setAttribute('aria-describedby', ids.join(' '));
  else trigger.removeAttribute('aria-describedby');
}

/** Adds the popup to the trigger's description, unless that would repeat it. Returns the undo. */
export function describeTrigger(trigger: Element, popup: Element): (() => void) | undefined {
  const content = popup.querySelector('[data-current]') ?? popup;
  if (alreadySays(trigger, content.textContent)) return undefined;
  const { id } = popup;
  setDescribedBy(trigger, [...idsIn(trigger, 'aria-describedby'), id]);
  return () =>
    setDescribedBy(
      trigger,
      idsIn(trigger, 'aria-describedby').filter((one) => one !== id),
    );
}
