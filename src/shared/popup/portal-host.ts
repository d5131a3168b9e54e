import { frontModal } from '../../core/front-modal.js';
import styles from './portal.module.css';

const layers = new WeakMap<Element, HTMLElement>();

/** Where a native dialog's popups stand: inside it, and in the top layer, clear of its overflow and transform. */
function layerOf(modal: Element): HTMLElement {
  const layer = layers.get(modal) ?? modal.ownerDocument.createElement('div');
  layers.set(modal, layer);
  if (layer.parentNode !== modal) {
    modal.append(Object.assign(layer, { className: styles.layer, popover: 'manual' }));
    layer.showPopover?.();
  }
  return layer;
}

export interface Host {
  /** Looks again at where the portal belongs. */
  place: () => void;
  /** Puts it back where React expects to remove it from. */
  release: () => void;
}

/**
 * Keeps a portal where its popup can be seen and used: in its container, or in the native modal dialog that is open
 * when the popup opens. One that `follows` also enters dialogs that open later. The element is moved, since a new
 * `container` would make Base UI mount the content anew. `outer` is `portal`, or the outermost element around it.
 */
export function hostPortal(portal: Element, outer: Element, container: () => Node | null, follows: boolean): Host {
  const origin = outer.parentNode!;
  let modal: Element | undefined;

  function moveTo(target: Node): void {
    const from = outer.parentElement;
    if (outer.parentNode !== target) target.appendChild(outer);
    if (from?.className === styles.layer && !from.firstChild) from.remove();
  }

  function place(): void {
    const home = container() ?? origin;
    const root = home.getRootNode() as Document | ShadowRoot;
    const front = frontModal(root);
    modal = front && !outer.contains(front) && (front === home || !front.contains(home)) ? front : undefined;
    const target = modal ? layerOf(modal) : home;
    // Base UI nests a popup in the portal of the one around it, and hides what is not there from screen readers.
    moveTo(target.contains(origin) ? origin : target);

    observer.disconnect();
    observer.observe(portal, { subtree: true, attributeFilter: ['data-open'], childList: follows });
    // A dialog may also be removed without being closed.
    if (modal || follows) observer.observe(root, { subtree: true, attributeFilter: ['open'], childList: !!modal });
  }

  const observer = new MutationObserver((records) => {
    const changed = records.map((record) => record.target as Element);
    // Closed and shown again, the dialog is above its layer.
    if (records.some((record) => record.target === modal && record.attributeName)) layers.get(modal!)!.remove();
    const opened = changed.some((one) => one.parentNode === portal && one.hasAttribute('data-open'));
    if (follows || opened || (modal && !outer.isConnected)) place();
  });

  return {
    place,
    release() {
      observer.disconnect();
      moveTo(origin);
    },
  };
}
