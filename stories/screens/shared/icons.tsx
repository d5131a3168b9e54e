// An app brings its own icons. Lacquer has only those that its parts and examples use.
import type { ComponentProps } from 'react';

function icon(path: string) {
  return function Icon(props: ComponentProps<'svg'>) {
    return (
      <svg
        aria-hidden
        width="1em"
        height="1em"
        viewBox="0 0 24 24"
        fill="none"
        stroke="currentColor"
        strokeWidth={2}
        strokeLinecap="round"
        strokeLinejoin="round"
        {...props}
      >
        <path d={path} />
      </svg>
    );
  };
}

export const BagIcon = icon('M5.5 8h13l1 11a2 2 0 0 1-2 2h-11a2 2 0 0 1-2-2zM9 11V6a3 3 0 0 1 6 0v5');
export const BoldIcon = icon('M7 12h7a4 4 0 0 1 0 8H7V4h6a4 4 0 0 1 0 8');
export const ChartIcon = icon('M4 4v14a2 2 0 0 0 2 2h14M9 16v-4M13.5 16V7M18 16v-6');
export const CircleIcon = icon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18');
export const ClockIcon = icon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7.5V12l3 2');
export const CodeIcon = icon('m8 7-5 5 5 5M16 7l5 5-5 5');
export const CreditCardIcon = icon(
  'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M3 10h18M7 15h3',
);
export const DownloadIcon = icon('M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14');
export const EyeIcon = icon(
  'M2.5 12C5 7.5 8 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5S5 16.5 2.5 12M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5',
);
export const FileIcon = icon('M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5M9 13h6M9 17h4');
export const HeadingIcon = icon('M6 4v16M18 4v16M6 12h12');
export const InboxIcon = icon('M3 13h5l2 3h4l2-3h5M3 13l3-8h12l3 8v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z');
export const ItalicIcon = icon('M10 4h9M5 20h9M14.5 4l-5 16');
export const LayersIcon = icon('m12 3 9 5-9 5-9-5zM3 12.5l9 5 9-5M3 17l9 5 9-5');
export const LinkIcon = icon('M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8');
export const ListIcon = icon('M9 6h12M9 12h12M9 18h12M4 6h.01M4 12h.01M4 18h.01');
export const LockIcon = icon(
  'M7 11h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6a2 2 0 0 1 2-2M8 11V7a4 4 0 0 1 8 0v4',
);
export const QuoteIcon = icon('M4 5v14M10 7h10M10 12h10M10 17h6');
export const RedoIcon = icon('m15 4 5 5-5 5M20 9H9.5a5.5 5.5 0 0 0 0 11H13');
export const SendIcon = icon('M12 19V5M6 11l6-6 6 6');
export const SlidersIcon = icon(
  'M4 7h9M19 7h1M4 17h1M11 17h9M16 4a3 3 0 1 0 0 6 3 3 0 0 0 0-6M8 14a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
);
export const TrashIcon = icon('M4 7h16M9 7V4h6v3M6 7l1 12a2 2 0 0 0 2 2h6a2 2 0 0 0 2-2l1-12M10 11v6M14 11v6');
export const UndoIcon = icon('M9 4 4 9l5 5M4 9h10.5a5.5 5.5 0 0 1 0 11H11');
export const UserIcon = icon('M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 21a7 5.5 0 0 1 14 0');
