/** The focused element, also inside a shadow root or a same-origin frame, where `activeElement` is only the host. */
export function activeElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  const inner = active?.shadowRoot ?? (active as HTMLIFrameElement | null)?.contentDocument;
  return (inner && activeElement(inner)) ?? active;
}
