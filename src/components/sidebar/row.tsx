'use client';
import { forwardRef, useContext, type ReactElement, type ReactNode } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { onlyText } from '../../core/only-text.js';
import { innerSlots, type SlotStyling } from '../../core/slot.js';
import { Hint } from '../hint/index.js';
import { outward, SidebarContext } from './context.js';
import styles from './sidebar.module.css';

export interface RowSlots {
  /** Sizes and tints the icon. */
  icon: ElementSlot<'span'>;
  /** The text, which ends in an ellipsis where it is cut off. */
  label: ElementSlot<'span'>;
  /** Holds the badge. Collapsed to icons, it is a dot. */
  badge: ElementSlot<'span'>;
}

export interface RowProps {
  /** An icon from any library, or an avatar. Without one, a sidebar that is collapsed to icons shows the first letter. */
  icon?: ReactNode;
  /** A count or a `Badge`, after the text. It is part of the name. */
  badge?: ReactNode;
}

export const isGiven = (node: ReactNode): boolean => Boolean(node) || node === 0;

/** Orca reads a row's text as it is laid out, and a flex row drops a bare space: "Inbox12". */
const unseenSpace = { position: 'absolute', whiteSpace: 'pre' } as const;

interface RowContentProps extends RowProps {
  label: ReactNode;
  styling: SlotStyling<RowSlots>;
  isRail?: boolean;
}

/** The inside of an item, or of a submenu's trigger. */
export function RowContent({ icon, label, badge, styling, isRail }: RowContentProps): ReactElement {
  const inner = innerSlots('sidebar', styling);
  const mark = icon || (isRail && [...(onlyText(label)?.trim() ?? '')][0]);
  return (
    <>
      {mark ? <Element tag="span" props={inner('icon', styles.icon, { 'aria-hidden': true, children: mark })} /> : null}
      <Element tag="span" props={inner('label', styles.label, { children: label })} />
      {isGiven(badge) && (
        <>
          <span style={unseenSpace}> </span>
          <Element tag="span" props={inner('badge', styles.badge, { children: badge })} />
        </>
      )}
    </>
  );
}

type Row = (hint: object) => ReactElement;

/** Takes the label as its children, so that `Hint` sees that it only repeats the name, and adds no description. */
const Named = forwardRef<HTMLElement, { row: Row; children: ReactNode }>(function Named(
  { row, children: _label, ...hint },
  ref,
) {
  return row({ ...hint, ref });
});

/** Shows a row's label beside a rail, or where it is cut off. */
export function RowHint({ label, children }: { label: ReactNode; children: Row }): ReactElement {
  const { isRail, side } = useContext(SidebarContext);
  const content = isRail ? label : onlyText(label);
  return (
    <Hint content={content} whenTruncated={!isRail} side={outward[side]} delay={isRail ? 100 : undefined}>
      <Named row={children}>{label}</Named>
    </Hint>
  );
}
