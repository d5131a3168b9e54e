'use client';
import {
  forwardRef,
  useEffect,
  useRef,
  type ElementType,
  type ForwardRefExoticComponent,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from 'react';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import type { BackdropProps } from './anchored.js';
import { dimGutter } from './gutter.js';
import { usePortal, type PortalProps } from './portal.js';
import styles from './modal.module.css';
import popupStyles from './popup.module.css';

export interface ModalProps<Slots> extends PortalProps, BackdropProps, SlotStyling<Slots> {}

/** What sets one family's modal apart. */
export interface ModalKit {
  family: string;
  parts: Record<'Portal' | 'Backdrop' | 'Viewport' | 'Popup', ElementType>;
  classes: Partial<Record<'backdrop' | 'viewport' | 'popup', string>>;
  /** Props such as `size`, with their defaults. Each becomes a data attribute of the viewport and popup. */
  variants?: Record<string, string | undefined>;
}

type AnyModalProps = ModalProps<Record<'portal' | 'backdrop' | 'viewport', object>>;

interface LayersProps {
  kit: ModalKit;
  props: AnyModalProps;
  popupRef: Ref<HTMLDivElement>;
}

/** Everything inside the portal. It renders only while the modal is mounted. */
function ModalLayers({ kit, props, popupRef }: LayersProps): ReactElement {
  const { Backdrop, Viewport, Popup } = kit.parts;
  const { classNames, slotProps, container: _container, withBackdrop = true, ...rest } = props;
  const inner = innerSlots(kit.family, { classNames, slotProps });
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => (ref.current ? dimGutter(ref.current) : undefined), [withBackdrop]);

  const popup: Record<string, unknown> = rest;
  const variants: Record<string, unknown> = {};
  for (const [name, fallback] of Object.entries(kit.variants ?? {})) {
    variants[`data-${name}`] = popup[name] || fallback;
    delete popup[name];
  }

  return (
    <>
      {withBackdrop && <Backdrop {...inner('backdrop', cx(popupStyles.backdrop, kit.classes.backdrop), { ref })} />}
      <Viewport {...inner('viewport', cx(styles.viewport, kit.classes.viewport), variants)}>
        <Popup
          {...slot(`${kit.family}-popup`, cx(popupStyles.surface, kit.classes.popup), variants, popup)}
          ref={popupRef}
        />
      </Viewport>
    </>
  );
}

/** Makes a family's `XContent`: portal, backdrop, viewport and popup. */
export function modalContent<Props extends object>(
  kit: ModalKit,
): ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>> {
  const { Portal } = kit.parts;
  const Content = forwardRef<HTMLDivElement, AnyModalProps>(function Content(props, ref) {
    return (
      <Portal {...usePortal(kit.family, props)}>
        <ModalLayers kit={kit} props={props} popupRef={ref} />
      </Portal>
    );
  });
  return named(`${kit.family}-content`, Content) as never;
}
