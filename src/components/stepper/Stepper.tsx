import { forwardRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { localeText } from '../../shared/text/locale-text.js';
import { CheckIcon, CloseLineIcon } from '../icons/index.js';
import type { LinkSlot } from '../link/family.js';
import styles from './stepper.module.css';

/** One of a `Stepper`'s `items`. */
export interface StepperStep {
  /** The step's name. */
  title: ReactNode;
  /** Supporting text under the title. */
  description?: ReactNode;
  /** Replaces the number. */
  icon?: ReactNode;
  /** Whether it is done. By default, every step before the current one is. */
  complete?: boolean;
  /** Marks a step that has errors. */
  invalid?: boolean;
  /** Keeps it from being chosen. */
  disabled?: boolean;
}

interface StepState {
  current: boolean;
  complete: boolean;
  invalid: boolean;
}

interface StepperSlots {
  /** Each step's list item, which draws the line to the next. */
  item: Omit<ElementSlot<'li', StepState>, 'value'>;
  /** Holds a step's indicator and text: a link or a button if it can be chosen. Pass a router's link as its `render`. */
  trigger: LinkSlot;
  /** The circle with the number. */
  indicator: ElementSlot<'span'>;
  /** Holds the title and the description. */
  content: ElementSlot<'span'>;
  /** A step's title. */
  title: ElementSlot<'span'>;
  /** A step's description. */
  description: ElementSlot<'span'>;
}

interface StepperVariants {
  /**
   * The axis. A narrow horizontal stepper shows only the current step's text.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
}

export interface StepperProps
  extends Omit<ElementProps<'ol', StepperVariants>, 'children'>, StepperVariants, SlotStyling<StepperSlots> {
  /** The steps, in order. */
  items: readonly StepperStep[];
  /** The index of the current step, from 0. Past the last one, all are complete. */
  value: number;
  /** Called with the index of the step that was chosen, and so makes the steps buttons. */
  onValueChange?: (value: number, event: MouseEvent) => void;
  /** Gives each step's address, and so makes the steps links. */
  getHref?: (value: number) => string;
  /**
   * Lets a step be chosen only once it is reached or complete.
   * @default true
   */
  linear?: boolean;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'steps' | 'stepComplete' | 'stepInvalid'>;
}

/** Shows how far someone is through a task of several steps. It keeps no state: give it `value`. */
export const Stepper = forwardRef<HTMLOListElement, StepperProps>(function Stepper(
  {
    items,
    value,
    onValueChange,
    getHref,
    linear = true,
    orientation = 'horizontal',
    messages,
    classNames,
    slotProps,
    ...props
  },
  ref,
) {
  const theme = useTheme();
  const text = merge(theme.messages, messages);
  const inner = innerSlots('stepper', { classNames, slotProps });
  const at = Math.trunc(value) || 0;

  function markOf(step: StepperStep, index: number, { complete, invalid }: StepState): ReactNode {
    if (invalid) return <CloseLineIcon aria-label={text.stepInvalid ?? 'Has errors'} />;
    if (complete) return <CheckIcon aria-label={text.stepComplete ?? 'Complete'} />;
    // Without a locale, the server and the browser might each choose their own.
    return step.icon ?? (theme.locale ? (index + 1).toLocaleString(theme.locale) : String(index + 1));
  }

  function item(step: StepperStep, index: number): ReactElement {
    const current = index === at;
    const state = { current, complete: step.complete ?? index < at, invalid: !!step.invalid };
    const canChoose = (onValueChange || getHref) && !step.disabled && (!linear || index <= at || state.complete);
    const mark = { 'aria-current': current ? 'step' : undefined };
    const choice = canChoose && {
      ...mark,
      href: getHref?.(index),
      onClick: onValueChange && !current ? (event: MouseEvent) => onValueChange(index, event) : undefined,
    };
    const words = (
      <>
        <Element tag="span" props={inner('title', styles.title, { children: step.title })} />
        {step.description && (
          <Element tag="span" props={inner('description', styles.description, { children: step.description })} />
        )}
      </>
    );
    const trigger = inner('trigger', cx(styles.trigger, choice && styles.choice), choice || undefined, {
      children: (
        <>
          <Element
            tag="span"
            props={inner('indicator', styles.indicator, localeText, { children: markOf(step, index, state) })}
          />
          <Element tag="span" props={inner('content', styles.content, { children: words })} />
        </>
      ),
    });
    // A router's link cannot do without an address.
    const children = choice ? (
      <Element tag={getHref ? 'a' : 'button'} props={trigger} />
    ) : (
      <Element tag="span" props={{ ...trigger, render: undefined }} />
    );
    const own = inner('item', styles.item, choice ? undefined : mark, { children });
    return <Element key={index} tag="li" props={own} state={state} />;
  }

  const own = { role: 'list', 'aria-label': text.steps ?? 'Steps' };
  return useElement('ol', slot('stepper-root', styles.root, own, props, { children: items?.map(item), ref }), {
    orientation,
  });
});
