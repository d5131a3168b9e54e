'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { forwardRef, type ElementType, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { useScrollFocus } from '../../core/use-scroll-focus.js';
import { Button, type ButtonProps } from '../button/index.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { CloseLineIcon } from '../icons/index.js';
import styles from './sections.module.css';

// The parts with behaviour of their own, made once for Dialog and for each family that reuses its layout.

type Part<Props, Node> = ForwardRefExoticComponent<Props & RefAttributes<Node>>;

/** The props of a body: a tab stop while it scrolls. */
export function useBody(name: string, className: string | undefined, ...layers: object[]): object {
  return slot(name, cx(styles.body, className), useScrollFocus(), ...layers);
}

export function bodyPart(name: string, className?: string): Part<ElementProps<'div'>, HTMLDivElement> {
  const Body = forwardRef<HTMLDivElement, ElementProps<'div'>>(function Body(props, ref) {
    return useElement('div', useBody(name, className, props, { ref }));
  });
  return named(name, Body);
}

export function closeIconPart<Close extends ElementType>(BaseClose: Close, name: string, className?: string): Close {
  const Close: ElementType = BaseClose;
  const CloseIcon = forwardRef<HTMLButtonElement, Base.Close.Props>(function CloseIcon(props, ref) {
    const { close = 'Close' } = useTheme().messages;
    const own = { 'aria-label': close, children: <CloseLineIcon /> };
    return (
      <Close {...slot(name, cx(styles.closeIcon, className), buttonLook('ghost', 'icon-sm'), own, props)} ref={ref} />
    );
  });
  return named(name, CloseIcon) as never;
}

export function actionPart(name: string): Part<ButtonProps, HTMLButtonElement> {
  const Action = forwardRef<HTMLButtonElement, ButtonProps>(function Action({ onClick, ...props }, ref) {
    const click: ButtonProps['onClick'] = (event) => {
      onClick?.(event);
      const { type, form, formNoValidate } = event.currentTarget;
      const cannotSubmit = type === 'submit' && !formNoValidate && form?.matches(':invalid');
      if (event.defaultPrevented || cannotSubmit) event.preventBaseUIHandler();
    };
    const button = <Button {...props} />;
    return <Base.Close data-slot={name} nativeButton={props.nativeButton} onClick={click} render={button} ref={ref} />;
  });
  return named(name, Action);
}
