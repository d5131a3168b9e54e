import { useLayoutEffect, useRef, useState } from 'react';
import type { Draft } from './markdown.ts';
import { sampleNotes } from './notes.ts';

interface Note {
  draft: Draft;
  past: Draft[];
  future: Draft[];
}

const noteOf = (text: string, start = 0, end = start): Note => ({ draft: { text, start, end }, past: [], future: [] });

/** The notes, each with its own history, and the text area that shows the open one. */
export function useNotes() {
  const [notes, setNotes] = useState(() => sampleNotes.map((text) => noteOf(text)));
  const [index, setIndex] = useState(0);
  const area = useRef<HTMLTextAreaElement>(null);
  const returning = useRef(false);
  const typing = useRef(false);
  const { draft, past, future } = notes[index];
  const patch = (change: Partial<Note>) => setNotes((all) => all.with(index, { ...all[index], ...change }));

  // After a command, the writer carries on where they were.
  useLayoutEffect(() => {
    if (!returning.current) return;
    returning.current = typing.current = false;
    area.current?.setSelectionRange(draft.start, draft.end);
    area.current?.focus();
  });

  function command(change: Partial<Note>) {
    returning.current = true;
    patch(change);
  }

  function open(next: number) {
    command({});
    setIndex(next);
  }

  return {
    area,
    draft,
    index,
    texts: notes.map((note) => note.draft.text),
    canUndo: past.length > 0,
    canRedo: future.length > 0,
    open,
    add() {
      setNotes([...notes, noteOf('# Untitled\n', 2, 10)]);
      open(notes.length);
    },
    remove() {
      returning.current = true;
      setNotes(notes.toSpliced(index, 1));
      setIndex(Math.max(0, index - 1));
    },
    /** Typing is undone a word at a time. */
    type(next: Draft) {
      patch({ draft: next, past: typing.current ? past : [...past, draft], future: [] });
      typing.current = /\S/.test(next.text.charAt(next.end - 1));
    },
    select(start: number, end: number) {
      setNotes((all) => all.with(index, { ...all[index], draft: { ...all[index].draft, start, end } }));
    },
    selectAll: () => command({ draft: { ...draft, start: 0, end: draft.text.length } }),
    edit: (next: Draft) => command({ draft: next, past: [...past, draft], future: [] }),
    undo: () => command({ draft: past.at(-1), past: past.slice(0, -1), future: [draft, ...future] }),
    redo: () => command({ draft: future[0], past: [...past, draft], future: future.slice(1) }),
  };
}

export type Notes = ReturnType<typeof useNotes>;
