'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useContext, type ReactElement, type Ref } from 'react';
import { hasPart } from '../../core/children.js';
import { cx } from '../../core/merge.js';
import { userSlot, type SlotOf } from '../../core/slot.js';
import {
  AnchoredLayers,
  type AnchoredKit,
  type AnchoredProps,
  type BackdropProps,
} from '../../shared/popup/anchored.js';
import { usePortal } from '../../shared/popup/portal.js';
import { ComboboxList, type ComboboxListProps } from './ComboboxList.js';
import { FamilyContext, PlaceContext } from './context.js';
import { Notices, type NoticeProps, type NoticeSlots } from './notices.js';
import select from '../../shared/list/select.module.css';
import styles from './combobox.module.css';

interface ComboboxSlots extends NoticeSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the popup beside the control. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the control, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Holds the rows, and scrolls. The positioner's variables, such as `--anchor-width`, stop here. */
  list: SlotOf<typeof Base.List>;
}

export interface ComboboxContentProps
  extends Omit<Base.Popup.Props, 'children'>, AnchoredProps<ComboboxSlots>, BackdropProps, NoticeProps {
  /**
   * Rows to replace those made from `items`, or a function that makes the row of each item.
   * With a list part among them, they are the popup's whole content.
   */
  children?: ComboboxListProps['children'];
}

function Layers({ props, popupRef }: { props: ComboboxContentProps; popupRef: Ref<HTMLDivElement> }): ReactElement {
  const { empty, loading, status, children, ...rest } = props;
  const { classNames, slotProps } = props;
  const family = useContext(FamilyContext);
  const hasList = typeof children !== 'function' && hasPart(children, ComboboxList);
  const saysNothing = empty === null && !loading && !status && !hasList;
  const kit: AnchoredKit = {
    family: family.name,
    parts: {
      Portal: Base.Portal,
      Backdrop: Base.Backdrop,
      Positioner: Base.Positioner,
      Popup: Base.Popup,
      Arrow: Base.Arrow,
    },
    classes: { popup: cx(select.popup, family.classes.popup, saysNothing && styles.silent) },
    placement: { align: 'start' },
  };
  const content = (
    <PlaceContext.Provider value="popup">
      {hasList ? children : <ComboboxList {...userSlot(props, 'list')}>{children}</ComboboxList>}
      <Notices {...{ empty, loading, status, classNames, slotProps }} />
    </PlaceContext.Provider>
  );
  return <AnchoredLayers kit={kit} props={{ ...rest, children: content }} popupRef={popupRef} />;
}

/** The popup, with its portal, positioner, list, and its empty and loading states. It is at least as wide as the control. */
export const ComboboxContent = forwardRef<HTMLDivElement, ComboboxContentProps>(function ComboboxContent(props, ref) {
  return (
    <Base.Portal {...usePortal(useContext(FamilyContext).name, props)}>
      <Layers props={props} popupRef={ref} />
    </Base.Portal>
  );
});
