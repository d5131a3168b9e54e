import fs from 'node:fs';

export interface Utterance {
  at: number;
  /** `null` where Orca interrupts itself. */
  text: string | null;
}

/** About 300 words a minute, a practised listener's pace. */
const msPerCharacter = 35;

export function readTranscript(file: string): Utterance[] {
  const wholeLines = fs.readFileSync(file, 'utf8').split('\n').slice(0, -1);
  return wholeLines.map((line) => JSON.parse(line));
}

/** Each phrase, and whether an interruption came before a voice could have finished it. */
function timed(said: Utterance[]): { text: string; isCut: boolean }[] {
  let end = 0;
  return said.flatMap(({ at, text }, index) => {
    end = text === null ? 0 : Math.max(end, at) + text.length * msPerCharacter;
    const stop = said.slice(index).find((one) => one.text === null);
    const words = text?.replace(/\s+/g, ' ').trim();
    return words ? { text: words, isCut: stop !== undefined && stop.at < end } : [];
  });
}

/** What a listener hears. */
export const heard = (said: Utterance[]): string =>
  timed(said)
    .flatMap(({ text, isCut }) => (isCut ? [] : text))
    .join(' ');

/** All that Orca said, with what it cut off in brackets. */
export const printed = (said: Utterance[]): string =>
  timed(said)
    .map(({ text, isCut }) => (isCut ? `[${text}]` : text))
    .join(' | ') || '(nothing)';
