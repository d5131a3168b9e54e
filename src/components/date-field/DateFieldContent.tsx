'use client';
import {
  forwardRef,
  Fragment,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { useLocale } from 'react-aria/I18nProvider';
import { useDateField } from 'react-aria/useDateField';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { isComposing } from '../../shared/control/composing.js';
import { SectionsContext, useControl } from './context.js';
import { DateFieldSection, type DateSection } from './DateFieldSection.js';
import { useSections } from './use-sections.js';
import { useServed } from './use-served.js';
import { useTyping } from './use-typing.js';
import { ZoneSection } from './ZoneSection.js';
import styles from './date-field.module.css';

export interface DateFieldContentProps extends Omit<ElementProps<'div'>, 'children'> {
  /** Renders each section, as a `DateFieldSection`. */
  children?: (section: DateSection) => ReactNode;
}

interface EndProps {
  index: number;
  /** Both ends share it, so that typing and the arrow keys run from one into the other. */
  contentRef: RefObject<HTMLElement | null>;
  children: (section: DateSection) => ReactNode;
}

function End({ index, contentRef, children }: EndProps): ReactElement {
  const control = useControl('DateFieldContent');
  const { aria, messages } = control;
  const own = useSections(control, index);
  const key = [control.locale, ...Object.values(control.format.sections), control.ends[index], control.reference];
  const [segments, served] = useServed(key.join(), own.segments);
  const endNames = [messages.startDate ?? 'Start date', messages.endDate ?? 'End date'];
  const endName = control.ends.length > 1 ? endNames[index] : undefined;
  const state = { ...own, segments, endName, describedBy: aria['aria-describedby'] };
  const names = [endName, aria['aria-label']].filter(Boolean).join(', ');
  // React Aria warns of a missing name, and a FieldLabel's arrives only after the first render.
  const label = names || (aria['aria-labelledby'] ? undefined : ' ');
  const { fieldProps } = useDateField({ ...aria, 'aria-label': label }, state, contentRef);
  // The control's root is the group.
  const behaviour = Object.entries(fieldProps).filter(([key]) => !/^(role|id|aria-.*)$/.test(key));
  // A time that does not fit beside its date takes a second line.
  const wrapping = control.format.kind === 'dateTime' ? { style: { whiteSpace: 'pre-wrap' as const } } : undefined;
  return (
    <span {...slot('date-field-value', undefined, Object.fromEntries(behaviour), served, wrapping)}>
      <SectionsContext.Provider value={state}>
        {state.segments.map((section, at) => (
          <Fragment key={at}>{children(section)}</Fragment>
        ))}
      </SectionsContext.Provider>
      {control.format.zone && <ZoneSection zone={control.format.zone} />}
    </span>
  );
}

/** Enter submits, as it does in a native input. */
function submit(root: HTMLElement | null): void {
  const form = root?.querySelector<HTMLInputElement>(':scope > [data-slot="date-field-input"]')?.form;
  if (!form) return;
  const buttons = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button, input');
  const button = [...buttons].find((one) => one.form === form && one.type === 'submit');
  if (button) button.click();
  else form.requestSubmit();
}

/** The sections of the value, in the locale's order. A range has both its ends here. */
export const DateFieldContent = forwardRef<HTMLDivElement, DateFieldContentProps>(function DateFieldContent(
  { children = (section) => <DateFieldSection section={section} />, ...props },
  ref,
) {
  const control = useControl('DateFieldContent');
  const { ends, rootRef } = control;
  const contentRef = useRef<HTMLElement>(null);
  const typing = useTyping(control, contentRef);
  const own = {
    ref: contentRef,
    // A date reads in its language's direction, wherever the theme places it.
    dir: useLocale().direction,
    // A translator would make millimetres of `mm`, and leave the order of the sections as it is.
    translate: 'no',
    onKeyDownCapture(event: KeyboardEvent) {
      if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
      event.preventDefault();
      submit(rootRef.current);
    },
    children: ends.map((_end, index) => (
      <Fragment key={index}>
        {index > 0 && (
          <span {...slot('date-field-separator', styles.section)} data-type="literal" aria-hidden>
            {' – '}
          </span>
        )}
        <End {...{ index, contentRef, children }} />
      </Fragment>
    )),
  };
  return useElement('div', slot('date-field-content', styles.content, typing, own, props, { ref }));
});
