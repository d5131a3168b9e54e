'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef, Fragment, useContext, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { useInline } from '../../core/inline.js';
import { cx, mergeRefs } from '../../core/merge.js';
import { innerSlots, type SlotOf } from '../../core/slot.js';
import {
  AnchoredLayers,
  type AnchoredKit,
  type AnchoredProps,
  type BackdropProps,
} from '../../shared/popup/anchored.js';
import { earlyFocus } from '../../shared/popup/early-focus.js';
import { usePortal } from '../../shared/popup/portal.js';
import { ChevronDownIcon } from '../icons/index.js';
import { SelectContext } from './context.js';
import { createKeys, isGroup, type SelectOption } from '../../shared/list/options.js';
import { SelectGroup, SelectGroupLabel, SelectItem } from './rows.js';
import { labelOf } from './use-options.js';
import list from '../../shared/list/list.module.css';
import styles from '../../shared/list/select.module.css';

interface SelectSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the popup beside the trigger. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the trigger, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Holds the rows, and scrolls. The positioner's variables, such as `--anchor-width`, stop here. */
  list: SlotOf<typeof Base.List>;
  /** Shows that there are rows above, and scrolls to them on hover, given `alignItemWithTrigger`. */
  scrollUpArrow: SlotOf<typeof Base.ScrollUpArrow>;
  /** The same for rows below. */
  scrollDownArrow: SlotOf<typeof Base.ScrollDownArrow>;
}

/** A method, so that a function may name the type of its own options. */
type RenderOption = { render(option: SelectOption): ReactNode }['render'];

export interface SelectContentProps
  extends Omit<Base.Popup.Props, 'children'>, AnchoredProps<SelectSlots>, BackdropProps {
  /**
   * Whether the list covers the trigger with the chosen item over its text, when opened by mouse or keyboard.
   * Such a list grows as it scrolls, so it has an arrow at each end in place of a scrollbar.
   * @default false
   */
  alignItemWithTrigger?: boolean;
  /** Rows to replace those made from `items`, or a function that makes the row of each option. */
  children?: ReactNode | RenderOption;
}

function toRows(items: readonly unknown[], toRow: RenderOption): ReactNode {
  const keyOf = createKeys();
  return items.map((item, index) => {
    if (!isGroup(item)) {
      const option = item as SelectOption;
      return <Fragment key={keyOf(option.value, index)}>{toRow(option)}</Fragment>;
    }
    const heading = item.label ?? item.value;
    return (
      <SelectGroup key={index}>
        {heading != null && <SelectGroupLabel>{heading}</SelectGroupLabel>}
        {toRows(item.items, toRow)}
      </SelectGroup>
    );
  });
}

function Layers({ props, popupRef }: { props: SelectContentProps; popupRef: Ref<HTMLDivElement> }): ReactElement {
  const { items = [], storedOf, triggerRef } = useContext(SelectContext);
  const [focusRef] = useState(() => earlyFocus(() => triggerRef?.current));
  const ref = props.finalFocus === undefined ? mergeRefs<HTMLDivElement>(focusRef, popupRef) : popupRef;
  const defaultRow: RenderOption = (option) => (
    <SelectItem value={storedOf(option)} disabled={option.disabled}>
      {labelOf(option)}
    </SelectItem>
  );
  const { alignItemWithTrigger = false, children = defaultRow, ...rest } = props;
  const placement = { align: 'start', alignItemWithTrigger } as const;
  const kit: AnchoredKit = {
    family: 'select',
    parts: {
      Portal: Base.Portal,
      Backdrop: Base.Backdrop,
      Positioner: Base.Positioner,
      Popup: Base.Popup,
      Arrow: Base.Arrow,
    },
    classes: { popup: styles.popup },
    placement,
  };
  const inner = innerSlots('select', props);
  const chevron = { children: <ChevronDownIcon /> };
  const rows = (
    <>
      {alignItemWithTrigger && <Base.ScrollUpArrow {...inner('scrollUpArrow', styles.scrollArrow, chevron)} />}
      <Base.List {...inner('list', cx(list.scroller, styles.list))}>
        {typeof children === 'function' ? toRows(items, children) : children}
      </Base.List>
      {alignItemWithTrigger && <Base.ScrollDownArrow {...inner('scrollDownArrow', styles.scrollArrow, chevron)} />}
    </>
  );
  return <AnchoredLayers kit={kit} props={{ ...rest, children: rows }} popupRef={ref ?? null} />;
}

/** The popup, with its portal, positioner and list. It opens below the trigger, and is at least as wide. */
export const SelectContent = forwardRef<HTMLDivElement, SelectContentProps>(function SelectContent(props, ref) {
  return useInline(Base.Portal, { ...usePortal('select', props), children: <Layers props={props} popupRef={ref} /> });
});
