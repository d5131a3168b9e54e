import { icon } from '../../core/icon.js';

export type { IconProps } from '../../core/icon.js';

/** A bell, for notifications. */
export const BellIcon = icon('bell', 'M6 10a6 6 0 0 1 12 0v4l2 3.5H4L6 14zM10 21h4');

/** A calendar page. */
export const CalendarIcon = icon(
  'calendar',
  'M6 5h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M4 10h16M8 3v4M16 3v4',
);

/** A tick. */
export const CheckIcon = icon('check', 'm5 12.5 4.5 4.5L19 7');

/** A chevron that points down. */
export const ChevronDownIcon = icon('chevron-down', 'm6 9 6 6 6-6');

/** A chevron that points left. */
export const ChevronLeftIcon = icon('chevron-left', 'm15 6-6 6 6 6');

/** A chevron that points right. */
export const ChevronRightIcon = icon('chevron-right', 'm9 6 6 6-6 6');

/** Two chevrons, for a list that opens or a column that sorts. */
export const ChevronUpDownIcon = icon('chevron-up-down', 'm8 9 4-4 4 4M8 15l4 4 4-4');

/** A chevron that points up. */
export const ChevronUpIcon = icon('chevron-up', 'm6 15 6-6 6 6');

/** A cross, for closing and clearing. */
export const CloseLineIcon = icon('close-line', 'M6 6l12 12M18 6 6 18');

/** Two sheets, for copying. */
export const CopyIcon = icon(
  'copy',
  'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2M5 15a2 2 0 0 1-1-2V6a2 2 0 0 1 2-2h7a2 2 0 0 1 2 1',
);

/** A dot, for the chosen one of several. */
export const DotIcon = icon(
  'dot',
  'M12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6M12 11a1 1 0 1 0 0 2 1 1 0 0 0 0-2M12 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
);

/** A cross in a circle. */
export const ErrorIcon = icon('error', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5l5 5M14.5 9.5l-5 5');

/** An "i" in a circle. */
export const InfoIcon = icon('info', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 16.5v-5M12 8h.01');

/** A folded map. */
export const MapIcon = icon('map', 'm3 6 6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14');

/** A minus sign. */
export const MinusIcon = icon('minus', 'M5 12h14');

/** Three dots, for further actions. */
export const MoreIcon = icon(
  'more',
  'M5 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1M12 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1M19 11.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1',
);

/** A plus sign. */
export const PlusIcon = icon('plus', 'M5 12h14M12 5v14');

/** A magnifying glass. */
export const SearchIcon = icon('search', 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l4.5 4.5');

/** An arrow leaving a tray. */
export const ShareIcon = icon('share', 'M12 15V3M8 7l4-4 4 4M5 12v7a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-7');

/** A window with a panel at its side. */
export const SidebarIcon = icon(
  'sidebar',
  'M5 4h14a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M9 4v16',
);

/** A tick in a circle. */
export const SuccessIcon = icon('success', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M8.5 12.5 11 15l4.5-5.5');

/** An exclamation mark in a triangle. */
export const WarningIcon = icon(
  'warning',
  'M10.3 4.5a2 2 0 0 1 3.4 0l7.5 13a2 2 0 0 1-1.7 3h-15a2 2 0 0 1-1.7-3zM12 9.5v4M12 17h.01',
);
