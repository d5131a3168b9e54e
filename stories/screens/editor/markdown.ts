/** A text and what is selected in it. */
export interface Draft {
  text: string;
  start: number;
  end: number;
}

export const selectedText = ({ text, start, end }: Draft) => text.slice(start, end);

export function replaceSelection({ text, start, end }: Draft, insert: string): Draft {
  const caret = start + insert.length;
  return { text: text.slice(0, start) + insert + text.slice(end), start: caret, end: caret };
}

export const hasMark = ({ text, start, end }: Draft, mark: string) =>
  text.slice(0, start).endsWith(mark) && text.startsWith(mark, end);

/** Puts a mark, such as `**`, around the selection, or takes it away. */
export function toggleMark(draft: Draft, mark: string): Draft {
  const { text } = draft;
  // Markdown ignores a mark with a space inside it.
  const inner = selectedText(draft).trim();
  const start = draft.start + selectedText(draft).indexOf(inner);
  const end = start + inner.length;
  const removing = hasMark({ text, start, end }, mark);
  const shift = removing ? -mark.length : mark.length;
  return {
    text: removing
      ? text.slice(0, start + shift) + inner + text.slice(end - shift)
      : text.slice(0, start) + mark + inner + mark + text.slice(end),
    start: start + shift,
    end: end + shift,
  };
}

const lineStart = ({ text, start }: Draft) => text.slice(0, start).lastIndexOf('\n') + 1;

export const hasPrefix = (draft: Draft, prefix: string) => draft.text.startsWith(prefix, lineStart(draft));

/** Starts each selected line with a prefix, such as `- `, or with none if the first has it already. */
export function togglePrefix(draft: Draft, prefix: string): Draft {
  const { text, start, end } = draft;
  const from = lineStart(draft);
  const to = `${text}\n`.indexOf('\n', Math.max(start, end - 1));
  const lines = text.slice(from, to).replace(/^(#+ |- |> |\d+\. )?/gm, hasPrefix(draft, prefix) ? '' : prefix);
  const next = replaceSelection({ text, start: from, end: to }, lines);
  return start === end ? next : { ...next, start: from };
}
