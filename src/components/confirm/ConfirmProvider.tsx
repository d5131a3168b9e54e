'use client';
import { forwardRef, useEffect, useState, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { activeElement } from '../../core/active-element.js';
import { merge } from '../../core/merge.js';
import { ThemeContext, useTheme } from '../../core/theme-context.js';
import {
  AlertDialog,
  AlertDialogContent,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogDescription,
  AlertDialogFooter,
  AlertDialogHeader,
  AlertDialogTitle,
  type AlertDialogContentProps,
} from '../alert-dialog/index.js';
import { createQueue, type Question } from './queue.js';
import { QueueContext } from './use-confirm.js';

export interface ConfirmProviderProps extends AlertDialogContentProps {
  /** The app. */
  children?: ReactNode;
}

function Wording({ question }: { question: Question }): ReactElement {
  const { confirm = 'Confirm', cancel = 'Cancel' } = useTheme().messages;
  return (
    <>
      <AlertDialogHeader>
        <AlertDialogTitle>{question.title}</AlertDialogTitle>
        {question.description && (
          <AlertDialogDescription render={<div />}>{question.description}</AlertDialogDescription>
        )}
      </AlertDialogHeader>
      <AlertDialogFooter>
        <AlertDialogCancel>{question.cancelLabel ?? cancel}</AlertDialogCancel>
        <AlertDialogAction
          variant={question.destructive ? 'destructive' : 'default'}
          onClick={() => question.answer(true)}
        >
          {question.confirmLabel ?? confirm}
        </AlertDialogAction>
      </AlertDialogFooter>
    </>
  );
}

/** Shows the questions of `useConfirm()`. Its other props go to the `AlertDialogContent` that it shows them in. */
export const ConfirmProvider = forwardRef<HTMLDivElement, ConfirmProviderProps>(function ConfirmProvider(
  { children, ...props },
  ref,
) {
  const [queue] = useState(createQueue);
  const [first] = useSyncExternalStore(queue.subscribe, queue.read, queue.read);
  const [shown, setShown] = useState<Question>();
  const [popup, setPopup] = useState<HTMLDivElement | null>(null);
  const theme = useTheme();

  // A question keeps its words while it fades. The next waits, so that a double click cannot answer both.
  useEffect(() => {
    if (!popup) setShown(first);
  }, [first, popup]);

  // The item that asked has gone with its menu. Focus that the app has since moved stays where it is.
  const trigger = shown?.menuTrigger;
  function toTrigger(): HTMLElement | boolean {
    const active = activeElement(trigger!.ownerDocument);
    return Boolean(active === trigger!.ownerDocument.body || popup?.contains(active)) && trigger!;
  }

  // The popup's going is the cue for the next question.
  const slotProps = { ...props.slotProps, portal: { ...props.slotProps?.portal, keepMounted: false } };

  return (
    <QueueContext.Provider value={queue}>
      {children}
      <ThemeContext.Provider value={shown?.theme.current ?? theme}>
        <AlertDialog open={Boolean(shown) && shown === first} onOpenChange={() => shown?.answer(false)}>
          <AlertDialogContent
            {...merge({ finalFocus: trigger ? toTrigger : undefined, ref: setPopup }, props, { ref, slotProps })}
          >
            {shown && <Wording question={shown} />}
          </AlertDialogContent>
        </AlertDialog>
      </ThemeContext.Provider>
    </QueueContext.Provider>
  );
});
