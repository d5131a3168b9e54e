import type { Control } from '../date-field/family.js';

/** The name of a picker's button, and of its popup if the picker has none. */
export function chooseLabel({ format, messages }: Control): string {
  return format.kind === 'dateTime'
    ? (messages.chooseDateTime ?? 'Choose date and time')
    : (messages.chooseDate ?? 'Choose date');
}
