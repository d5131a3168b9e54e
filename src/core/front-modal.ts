/** The open native modal `<dialog>` in front. Everything outside it is inert, and painted under it. */
export function frontModal(root: Document | ShadowRoot): Element | undefined {
  const modals = [...root.querySelectorAll('dialog[open]')].filter((one) => one.matches(':modal')).reverse();
  return modals.find((one) => one.contains(root.activeElement)) ?? modals[0];
}
