import { activeElement } from '../../core/active-element.js';
import type { ThemeSettings } from '../../core/theme-context.js';
import { readable } from '../../shared/text/readable.js';
import { noteTraversals, watchPage, type Asker, type PageWatch } from './page.js';
import type { ConfirmOptions } from './options.js';

export interface Question extends ConfirmOptions {
  /** The theme around the component that asked. */
  theme: { current: ThemeSettings };
  menuTrigger: HTMLElement | null;
  page: PageWatch;
  answer: (agreed: boolean) => void;
}

export interface Queue {
  ask: (options: ConfirmOptions, theme: Question['theme'], asker: Asker) => Promise<boolean>;
  /** The unanswered questions, oldest first. */
  read: () => readonly Question[];
  /** For the one dialog that shows them. Once it has gone, every answer is no. */
  subscribe: (listener: () => void) => () => void;
  refresh: () => void;
}

/** The trigger of the outermost menu around `element`. A menu is labelled by its trigger. */
function menuTriggerOf(element: Element | null): HTMLElement | null {
  const id = element?.closest('[role="menu"]')?.getAttribute('aria-labelledby');
  const trigger = id ? (element!.getRootNode() as Document | ShadowRoot).getElementById(id) : null;
  return trigger && ((trigger.getAttribute('role') === 'menuitem' && menuTriggerOf(trigger)) || trigger);
}

export function createQueue(): Queue {
  let questions: readonly Question[] = [];
  let listener: (() => void) | undefined;
  let gone = false;

  function set(next: readonly Question[]): void {
    questions = next;
    listener?.();
  }

  // A moment later, because Strict Mode unmounts only to mount again.
  function declineIfGone(): void {
    queueMicrotask(() => gone && questions.forEach((question) => question.answer(false)));
  }

  return {
    read: () => questions,
    refresh: () => questions.length > 0 && set([...questions]),
    subscribe(next) {
      noteTraversals();
      [listener, gone] = [next, false];
      return () => {
        [listener, gone] = [undefined, true];
        declineIfGone();
      };
    },
    ask: (options, theme, asker) =>
      new Promise((resolve) => {
        if (!options?.title)
          throw new TypeError("Lacquer: confirm() needs a title, as in confirm({ title: 'Delete?' }).");
        const withdraw = (): void => question.answer(false);
        const menuTrigger = menuTriggerOf(activeElement());
        if (options.signal?.aborted) return resolve(false);
        const question: Question = {
          ...options,
          title: readable(options.title),
          description: readable(options.description),
          confirmLabel: readable(options.confirmLabel),
          cancelLabel: readable(options.cancelLabel),
          theme,
          menuTrigger,
          page: watchPage(asker, menuTrigger, withdraw),
          answer(agreed) {
            options.signal?.removeEventListener('abort', withdraw);
            question.page.stop();
            set(questions.filter((other) => other !== question));
            resolve(agreed);
          },
        };
        options.signal?.addEventListener('abort', withdraw);
        set([...questions, question]);
        declineIfGone();
      }),
  };
}
