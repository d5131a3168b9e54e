import { frontModal } from './front-modal.js';

/** A screen reader reads what changes in a live region that it knows of, and not one that arrives with its text. */
const noticed = 100;
const kept = 7000;

/** Orca drops a text that is the same as the last, so a repeat gets a space at its end. */
let last = '';

/** Inline, since a frame may lack our stylesheets. */
const unseen = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Nothing is heard from outside these. A modal that hides its siblings instead has done so before a region is added. */
function hostOf(from: Element): Element {
  const page = from.ownerDocument;
  const roots = [from.isConnected ? (from.getRootNode() as Document | ShadowRoot) : page, page];
  const modals = roots.flatMap((root) => [root.activeElement?.closest('[aria-modal="true"]'), frontModal(root)]);
  return modals.find(Boolean) ?? page.body;
}

/**
 * Has screen readers say `text`, when they next pause. `from` is the element that it is about, which gives the document
 * and the language, and may be about to leave. Each call is heard, a repeated text too, so debounce what follows typing.
 */
export function announce(text: string, from?: Element | null): void {
  if (!text) return;
  const source = from ?? document.body;
  const region = source.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('data-announcement', '');
  region.style.cssText = unseen;
  const lang = source.closest('[lang]')?.getAttribute('lang');
  if (lang) region.lang = lang;

  // A modal may open or close during the wait.
  function write(placedIn?: Element): void {
    const host = hostOf(source);
    if (host === placedIn) {
      last = text === last ? `${text}\u00a0` : text;
      region.textContent = last;
      setTimeout(() => region.remove(), kept);
    } else {
      host.append(region);
      setTimeout(() => write(host), noticed);
    }
  }
  write();
}
