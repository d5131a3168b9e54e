/**
 * For a page without the Clipboard API, as one served over plain HTTP. It takes no focus, so a modal has none to take
 * back. Safari copies only while something is selected, and nothing can be selected outside a modal.
 */
function copyByCommand(text: string, near: Element): boolean {
  const page = near.ownerDocument;
  const selection = page.getSelection();
  const before = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  const mark = Object.assign(page.createElement('span'), { textContent: '.' });
  mark.style.cssText = 'position:fixed;opacity:0;user-select:text;-webkit-user-select:text';
  let written = false;

  function write(event: ClipboardEvent): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData('text/plain', text);
    written = !!event.clipboardData;
  }

  near.after(mark);
  selection?.selectAllChildren(mark);
  page.addEventListener('copy', write, true);
  try {
    return !!page.execCommand?.('copy') && written;
  } finally {
    page.removeEventListener('copy', write, true);
    mark.remove();
    selection?.removeAllRanges();
    if (before) selection?.addRange(before);
  }
}

/** Copying nothing would wipe what the user has on the clipboard. */
function required(text: string | null | undefined): string {
  if (text == null || text === '') throw new Error('There is nothing to copy.');
  return String(text);
}

/** Puts text on the clipboard and returns it. Call it while handling a press on `near`. */
export async function copy(value: string | null | undefined | PromiseLike<string>, near: Element): Promise<string> {
  const view = near.ownerDocument.defaultView ?? window;
  const clipboard = view.navigator.clipboard as Clipboard | undefined;
  let text: string;

  if (value && typeof value === 'object') {
    const coming = Promise.resolve(value).then(required);
    const blob = coming.then((one) => new Blob([one], { type: 'text/plain' }));
    blob.catch(() => {});
    // Safari writes only during the press, so it is handed the promise.
    if (clipboard?.write && view.ClipboardItem) {
      try {
        await clipboard.write([new view.ClipboardItem({ 'text/plain': blob })]);
        return await coming;
      } catch {
        // The value's own error is thrown below; after a refusal there are two more ways.
      }
    }
    text = await coming;
  } else text = required(value);

  try {
    if (!clipboard) throw new Error('The browser gives this page no clipboard.');
    await clipboard.writeText(text);
  } catch (error) {
    if (!copyByCommand(text, near)) throw error;
  }
  return text;
}
