import { icon } from '../../shared/icon.js';

export type { IconProps } from '../../shared/icon.js';

/** A shopping bag. */
export const BagIcon = icon('bag', 'M5.5 8h13l1 11a2 2 0 0 1-2 2h-11a2 2 0 0 1-2-2zM9 11V6a3 3 0 0 1 6 0v5');

/** A bell, for notifications. */
export const BellIcon = icon('bell', 'M6 10a6 6 0 0 1 12 0v4l2 3.5H4L6 14zM10 21h4');

/** A bold "B". */
export const BoldIcon = icon('bold', 'M7 12h7a4 4 0 0 1 0 8H7V4h6a4 4 0 0 1 0 8');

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

/** An empty circle, for what is still to do. */
export const CircleIcon = icon('circle', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18');

/** A clock face. */
export const ClockIcon = icon('clock', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7.5V12l3 2');

/** A cross, for closing and clearing. */
export const CloseLineIcon = icon('close-line', 'M6 6l12 12M18 6 6 18');

/** Angle brackets. */
export const CodeIcon = icon('code', 'm8 7-5 5 5 5M16 7l5 5-5 5');

/** Two sheets, for copying. */
export const CopyIcon = icon(
  'copy',
  'M11 9h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2M5 15a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2',
);

/** A payment card. */
export const CreditCardIcon = icon(
  'credit-card',
  'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M3 10h18M7 15h3',
);

/** A dot, for the chosen one of several. */
export const DotIcon = icon(
  'dot',
  'M12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6M12 11a1 1 0 1 0 0 2 1 1 0 0 0 0-2M12 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
);

/** A cross in a circle. */
export const ErrorIcon = icon('error', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5l5 5M14.5 9.5l-5 5');

/** An eye, for showing. */
export const EyeIcon = icon(
  'eye',
  'M2.5 12C5 7.5 8 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5S5 16.5 2.5 12M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5',
);

/** A page with a folded corner. */
export const FileIcon = icon(
  'file',
  'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5M9 13h6M9 17h4',
);

/** A capital "H". */
export const HeadingIcon = icon('heading', 'M6 4v16M18 4v16M6 12h12');

/** An "i" in a circle. */
export const InfoIcon = icon('info', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 16.5v-5M12 8h.01');

/** A slanted "I". */
export const ItalicIcon = icon('italic', 'M10 4h9M5 20h9M14.5 4l-5 16');

/** A stack of layers. */
export const LayersIcon = icon('layers', 'm12 3 9 5-9 5-9-5zM3 12.5l9 5 9-5M3 17l9 5 9-5');

/** Two links of a chain. */
export const LinkIcon = icon('link', 'M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8');

/** A bulleted list. */
export const ListIcon = icon('list', 'M9 6h12M9 12h12M9 18h12M4 6h.01M4 12h.01M4 18h.01');

/** A padlock. */
export const LockIcon = icon(
  'lock',
  'M7 11h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6a2 2 0 0 1 2-2M8 11V7a4 4 0 0 1 8 0v4',
);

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

/** Lines beside a bar, for a quotation. */
export const QuoteIcon = icon('quote', 'M4 5v14M10 7h10M10 12h10M10 17h6');

/** An arrow that turns forward. */
export const RedoIcon = icon('redo', 'm15 4 5 5-5 5M20 9H9.5a5.5 5.5 0 0 0 0 11H13');

/** A magnifying glass. */
export const SearchIcon = icon('search', 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l4.5 4.5');

/** An arrow leaving a tray. */
export const ShareIcon = icon('share', 'M12 15V3M8 7l4-4 4 4M5 12v7a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-7');

/** A tick in a circle. */
export const SuccessIcon = icon('success', 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M8.5 12.5 11 15l4.5-5.5');

/** A bin, for deleting. */
export const TrashIcon = icon('trash', 'M4 7h16M9 7V4h6v3M6 7l1 12a2 2 0 0 0 2 2h6a2 2 0 0 0 2-2l1-12M10 11v6M14 11v6');

/** An arrow that turns back. */
export const UndoIcon = icon('undo', 'M9 4 4 9l5 5M4 9h10.5a5.5 5.5 0 0 1 0 11H11');

/** A head and shoulders. */
export const UserIcon = icon('user', 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 21a7 5.5 0 0 1 14 0');

/** An exclamation mark in a triangle. */
export const WarningIcon = icon(
  'warning',
  'M10.3 4.5a2 2 0 0 1 3.4 0l7.5 13a2 2 0 0 1-1.7 3h-15a2 2 0 0 1-1.7-3zM12 9.5v4M12 17h.01',
);
