import { dateFormat, dayOf, display, isBefore, nouns, type Format } from './format.js';
import type { DateMessages } from './props.js';

/** Why sections that hold something hold no value. */
export type Draft = 'incomplete' | 'impossible';

/** Why a date control is invalid. */
export interface DateValidationError {
  /** The rule that the value breaks. */
  reason: 'required' | 'incomplete' | 'impossible' | 'min' | 'max' | 'unavailable' | 'reversed';
  /** The sentence that `FieldError` shows. */
  message: string;
}

export interface Rules {
  format: Format;
  min: string | null;
  max: string | null;
  required: boolean;
  isDateUnavailable?: (date: string) => boolean;
  spanUnavailable?: boolean;
  locale: string;
  messages: DateMessages;
}

interface Entered {
  ends: (string | null)[];
  drafts: (Draft | undefined)[];
  refused: boolean;
}

type Reason = DateValidationError['reason'];

/** A mistyped year must not freeze the page. */
const mostDaysChecked = 3660;

function hasUnavailableDay([start, end = start]: string[], { isDateUnavailable, spanUnavailable }: Rules): boolean {
  if (!isDateUnavailable) return false;
  if (isDateUnavailable(start) || isDateUnavailable(end)) return true;
  if (spanUnavailable) return false;
  const first = dateFormat.parse(start);
  const length = Math.min(dateFormat.parse(end).compare(first), mostDaysChecked);
  return Array.from({ length }).some((_, days) => isDateUnavailable(first.add({ days }).toString()));
}

function findReason(ends: (string | null)[], drafts: (Draft | undefined)[], rules: Rules): Reason | undefined {
  const { format, min, max } = rules;
  const given = ends.filter((end) => end !== null);
  if (drafts.includes('impossible')) return 'impossible';
  if (drafts.includes('incomplete')) return 'incomplete';
  if (given.length === 0) return rules.required ? 'required' : undefined;
  if (given.length < ends.length) return 'incomplete';
  if (given[0] > given.at(-1)!) return 'reversed';

  const early = min !== null && isBefore(format, given[0], min);
  const late = max !== null && isBefore(format, max, given.at(-1)!);
  // As in a native time input, 22:00 to 06:00 runs past midnight.
  const overnight = format.kind === 'time' && min !== null && max !== null && min > max;
  if (overnight && !(early && late)) return undefined;
  if (early) return 'min';
  if (late) return 'max';
  return hasUnavailableDay(given.map(dayOf), rules) ? 'unavailable' : undefined;
}

function describe(reason: Reason, { format, locale, messages, ...rules }: Rules): string {
  const { kind } = format;
  switch (reason) {
    case 'required':
      return messages[`${kind}Required`] ?? `Enter a ${nouns[kind]}.`;
    case 'incomplete':
      return messages[`${kind}Incomplete`] ?? `Complete the ${nouns[kind]}.`;
    case 'impossible':
      return messages.dateImpossible ?? 'This date does not exist.';
    case 'unavailable':
      return messages.dateUnavailable ?? 'This date is unavailable.';
    case 'reversed':
      return messages.dateRangeReversed ?? 'The end date is before the start date.';
    default: {
      const limit = display(format, rules[reason]!, locale);
      const own = messages[`${kind === 'time' ? 'time' : 'date'}${reason === 'min' ? 'Min' : 'Max'}` as const];
      return own?.(limit) ?? `Choose ${limit} or ${reason === 'min' ? 'later' : 'earlier'}.`;
    }
  }
}

export function validate({ ends, drafts, refused }: Entered, rules: Rules): DateValidationError | null {
  if (refused) {
    const { kind } = rules.format;
    return {
      reason: 'impossible',
      message: rules.messages[`${kind}Unreadable`] ?? `The pasted text is not a ${nouns[kind]}.`,
    };
  }
  if (ends[0] && !drafts[0] && rules.format.zone?.isSkipped(ends[0])) {
    const message = rules.messages.timeSkipped ?? 'This time does not exist, because the clocks go forward.';
    return { reason: 'impossible', message };
  }
  const reason = findReason(ends, drafts, rules);
  return reason ? { reason, message: describe(reason, rules) } : null;
}
