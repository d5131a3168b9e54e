'use client';
import { Menu as Base } from '@base-ui/react/menu';
import type { ReactElement, Ref } from 'react';
import { hasPart } from '../../core/children.js';
import type { ElementSlot } from '../../core/element.js';
import { useInline } from '../../core/inline.js';
import { cx } from '../../core/merge.js';
import type { SlotOf } from '../../core/slot.js';
import {
  AnchoredLayers,
  type AnchoredProps,
  type BackdropProps,
  type PlacementProps,
} from '../../shared/popup/anchored.js';
import { usePortal } from '../../shared/popup/portal.js';
import { Div, FamilyContext, InGroupContext, type MenuFamily } from './context.js';
import { MenuArrow } from './MenuArrow.js';
import list from '../../shared/list/list.module.css';
import styles from './menu.module.css';

export interface MenuSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the popup beside its trigger. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the trigger, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Pads the items, and scrolls when they do not fit. The positioner's variables, such as `--anchor-width`, stop here. */
  viewport: ElementSlot<'div'>;
}

export interface MenuContentProps extends Base.Popup.Props, AnchoredProps<MenuSlots>, BackdropProps {}

interface MenuPopupProps {
  family: MenuFamily;
  /** The default placement without an arrow, and with one. */
  placements: readonly [PlacementProps, PlacementProps];
  props: MenuContentProps;
  popupRef: Ref<HTMLDivElement>;
}

function Layers({ family, placements, props, popupRef }: MenuPopupProps): ReactElement {
  const hasOwnArrow = hasPart(props.children, MenuArrow);
  const kit = {
    family: family.name,
    // Base UI's Viewport copies and measures every item on each render, which a long menu cannot afford.
    parts: {
      Portal: Base.Portal,
      Backdrop: Base.Backdrop,
      Positioner: Base.Positioner,
      Popup: Base.Popup,
      Arrow: Base.Arrow,
      Viewport: Div,
    },
    classes: {
      backdrop: cx(styles.backdrop, family.className),
      popup: cx(styles.popup, family.className),
      viewport: cx(list.scroller, styles.viewport, family.className),
    },
    placement: placements[hasOwnArrow || (props.withArrow ?? props.arrow) ? 1 : 0],
  };
  return (
    <FamilyContext.Provider value={family}>
      <InGroupContext.Provider value={false}>
        <AnchoredLayers kit={kit} props={hasOwnArrow ? { ...props, withArrow: false } : props} popupRef={popupRef} />
      </InGroupContext.Provider>
    </FamilyContext.Provider>
  );
}

/** The popup of any of the three families, or of a submenu. */
export function MenuPopup(popup: MenuPopupProps): ReactElement {
  return useInline(Base.Portal, { ...usePortal(popup.family.name, popup.props), children: <Layers {...popup} /> });
}
