import { toast } from 'lacquer-ui';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Notice } from './Notices.tsx';
import { addressWindow, takeLinkedTheme } from './share.ts';
import { changeTheme, redo, undo } from './store.ts';
import { messageOf } from './text.ts';

/** Listens in the studio and in its preview, since events do not leave a frame. */
function useListener<Type extends keyof DocumentEventMap>(
  page: Document | null,
  type: Type,
  listener: (event: DocumentEventMap[Type]) => void,
): void {
  const onEvent = useEffectEvent(listener);
  useEffect(() => {
    const handle = (event: DocumentEventMap[Type]): void => onEvent(event);
    for (const target of [document, page]) target?.addEventListener(type, handle);
    return () => {
      for (const target of [document, page]) target?.removeEventListener(type, handle);
    };
  }, [page, type]);
}

/** Ctrl or ⌘ with Z, Shift+Z or Y. A text box keeps its own undo. */
export function useUndoKeys(page: Document | null): void {
  useListener(page, 'keydown', (event) => {
    const key = event.key?.toLowerCase();
    const isText = (event.target as Element).matches('textarea, input:not([type=color], [type=range])');
    if (isText || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}

/** A sample screen's link to another would leave the studio. `show` says whether it has shown that story instead. */
export function useStoryLinks(page: Document | null, show: (storyId: string) => boolean): void {
  useListener(page, 'click', (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const storyId = new URLSearchParams(link.search).get('path')?.replace('/story/', '');
    if (storyId && show(storyId)) event.preventDefault();
  });
}

/** Takes files that are dropped or pasted anywhere. Returns whether some are being dragged over the page. */
export function useFileDrop(page: Document | null, onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);

  function take(event: Event, data: DataTransfer | null): void {
    setDragging(false);
    if (!data?.files.length) return;
    event.preventDefault();
    onFiles([...data.files]);
  }

  useListener(page, 'dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(true);
  });
  useListener(page, 'dragleave', (event) => event.relatedTarget || setDragging(false));
  useListener(page, 'drop', (event) => take(event, event.dataTransfer));
  useListener(page, 'paste', (event) => take(event, event.clipboardData));
  return dragging;
}

/** Opens a theme from the address, as a step that can be undone. */
export function useLinkedTheme(onNotice: (notice: Notice | undefined) => void): void {
  useEffect(() => {
    function open(): void {
      try {
        const theme = takeLinkedTheme();
        if (!theme) return;
        changeTheme(() => theme, { origin: {} });
        onNotice(undefined);
        toast('Opened the theme from the link', { id: 'studio', description: 'Undo returns to the one you had.' });
      } catch (error) {
        onNotice({ title: 'The link was not opened. Your theme is as it was.', text: messageOf(error) });
      }
    }

    const host = addressWindow();
    open();
    host.addEventListener('hashchange', open);
    return () => host.removeEventListener('hashchange', open);
  }, [onNotice]);
}
