import { flushSync } from 'react-dom';

export function transferOf(...files: File[]) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** Pastes where the focus is, without the clipboard, which the pages that run tests side by side share. */
function paste(clipboardData: DataTransfer) {
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  flushSync(() => document.activeElement!.dispatchEvent(event));
}

export const pasteFiles = (...files: File[]) => paste(transferOf(...files));

export function pasteText(text: string) {
  const transfer = new DataTransfer();
  transfer.setData('text/plain', text);
  paste(transfer);
}
