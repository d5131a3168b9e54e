'use client';
import type { Popover } from '@base-ui/react/popover';
import {
  forwardRef,
  type ElementType,
  type ForwardRefExoticComponent,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { useInline } from '../../core/inline.js';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { ArrowGraphic } from './arrow.js';
import { usePortal, type PortalProps } from './portal.js';
import styles from './anchored.module.css';
import popupStyles from './popup.module.css';

export const placementKeys = [
  'side',
  'sideOffset',
  'align',
  'alignOffset',
  'anchor',
  'arrowPadding',
  'collisionAvoidance',
  'collisionBoundary',
  'collisionPadding',
  'disableAnchorTracking',
  'positionMethod',
  'sticky',
] as const;

export type PlacementProps = Pick<Popover.Positioner.Props, (typeof placementKeys)[number]>;

export interface AnchoredProps<Slots> extends PlacementProps, PortalProps, SlotStyling<Slots> {
  /**
   * The gap between the anchor and the popup, in pixels, or a function of their sizes that returns it.
   * @default withArrow ? 10 : 6
   */
  sideOffset?: PlacementProps['sideOffset'];
  /**
   * The least gap between the popup and the edge of its `collisionBoundary`, in pixels.
   * @default 8
   */
  collisionPadding?: PlacementProps['collisionPadding'];
  /**
   * The least gap between the arrow and a corner of the popup, in pixels.
   * @default 8
   */
  arrowPadding?: PlacementProps['arrowPadding'];
  /** Whether an arrow points at the anchor. Tooltips have one by default. */
  withArrow?: boolean;
  /** A graphic, drawn pointing up, to replace the arrow's. `true` and `false` act as `withArrow`. */
  arrow?: ReactNode;
}

export interface BackdropProps {
  /** Whether a backdrop dims the page. Modals have one by default. */
  withBackdrop?: boolean;
}

type Slot = 'portal' | 'backdrop' | 'positioner' | 'arrow' | 'viewport';

/** What sets one family's anchored popup apart. */
export interface AnchoredKit {
  family: string;
  /** Base UI's parts. List them one by one: passing its whole namespace defeats tree shaking. */
  parts: Record<'Portal' | 'Positioner' | 'Popup' | 'Arrow', ElementType> &
    Partial<Record<'Backdrop' | 'Viewport', ElementType>>;
  classes: Partial<Record<Exclude<Slot, 'portal'> | 'popup', string>>;
  placement?: PlacementProps;
  withArrow?: boolean;
}

type AnyAnchoredProps = AnchoredProps<Record<Slot, object>> & BackdropProps & { children?: ReactNode };

interface LayersProps {
  kit: AnchoredKit;
  props: AnyAnchoredProps;
  popupRef: Ref<HTMLDivElement>;
}

/** The class and default content of an arrow, for families that export it as a part too. */
export const arrowLook = { className: styles.arrow, children: <ArrowGraphic /> };

/** Everything inside the portal. It renders only while the popup is mounted. */
export function AnchoredLayers({ kit, props, popupRef }: LayersProps): ReactElement {
  const { Backdrop, Positioner, Popup, Arrow, Viewport } = kit.parts;
  const { classNames, slotProps, container: _container, withArrow, arrow, withBackdrop, children, ...rest } = props;
  const inner = innerSlots(kit.family, { classNames, slotProps });
  const hasArrow = withArrow ?? (arrow === undefined ? kit.withArrow : Boolean(arrow));

  const defaults = { sideOffset: hasArrow ? 10 : 6, collisionPadding: 8, arrowPadding: 8 };
  const positioner: Record<string, unknown> = inner(
    'positioner',
    cx(styles.positioner, kit.classes.positioner),
    defaults,
    { ...kit.placement },
  );
  for (const key of placementKeys) {
    if (rest[key] !== undefined) positioner[key] = rest[key];
    delete rest[key];
  }
  const popupClass = cx(popupStyles.surface, popupStyles.grow, styles.popup, kit.classes.popup);

  return (
    <>
      {withBackdrop && Backdrop && <Backdrop {...inner('backdrop', cx(popupStyles.backdrop, kit.classes.backdrop))} />}
      <Positioner {...positioner}>
        <Popup {...slot(`${kit.family}-popup`, popupClass, rest)} ref={popupRef}>
          {hasArrow && (
            <Arrow
              {...inner(
                'arrow',
                kit.classes.arrow,
                arrowLook,
                arrow && arrow !== true ? { children: arrow } : undefined,
              )}
            />
          )}
          {Viewport ? (
            <Viewport {...inner('viewport', cx(styles.viewport, kit.classes.viewport))}>{children}</Viewport>
          ) : (
            children
          )}
        </Popup>
      </Positioner>
    </>
  );
}

/** Makes a family's `XContent`: portal, backdrop, positioner, popup, arrow and viewport. */
export function anchoredContent<Props extends object>(
  kit: AnchoredKit,
): ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>> {
  const { Portal } = kit.parts;
  const Content = forwardRef<HTMLDivElement, AnyAnchoredProps>(function Content(props, ref) {
    const children = <AnchoredLayers kit={kit} props={props} popupRef={ref} />;
    return useInline(Portal, { ...usePortal(kit.family, props), children });
  });
  return named(`${kit.family}-content`, Content) as never;
}
