/** The focused element, also inside a shadow root, where `document.activeElement` is only the host. */
export function activeElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && activeElement(active.shadowRoot)) ?? active;
}
