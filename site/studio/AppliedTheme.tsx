import { themeToCss } from 'lacquer-ui/theming';
import { useId, useLayoutEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { isDefault } from './edits.ts';
import { followThemeFonts } from './fonts.ts';
import { studioUrl } from './share.ts';
import { resetTheme, undo, useThemeState } from './store.ts';
import styles from './applied.module.css';

/** Marks the examples of a docs page, so that the theme leaves the rest of the page alone. */
export const themedClass = 'lacquer-themed';

// Every page and frame of the site loads this module.
followThemeFonts();

const mounted = new Set<string>();
const changes = new EventTarget();

function subscribe(listener: () => void): () => void {
  changes.addEventListener('change', listener);
  return () => changes.removeEventListener('change', listener);
}

/** A docs page has many examples, and needs one stylesheet. */
function useIsFirst(): boolean {
  const id = useId();
  useLayoutEffect(() => {
    mounted.add(id);
    changes.dispatchEvent(new Event('change'));
    return () => {
      mounted.delete(id);
      changes.dispatchEvent(new Event('change'));
    };
  }, [id]);
  return useSyncExternalStore(subscribe, () => [...mounted][0] === id);
}

/** Plain elements with colours of their own: no theme may hide the way back from it. */
function Stylesheet({ selector }: { selector: string }): ReactElement {
  const { theme, past, unsaved, unreadable } = useThemeState();
  const [resetFrom, setResetFrom] = useState<object>();
  const isCustom = !isDefault(theme);
  const wasReset = !isCustom && resetFrom !== undefined && (past.at(-1) as { theme?: object })?.theme === resetFrom;

  function reset(): void {
    setResetFrom(theme);
    resetTheme();
  }

  let status = wasReset ? 'Default theme' : '';
  if (isCustom) status = unsaved ? `Custom theme, not saved. ${unsaved}` : 'Custom theme';
  else if (unreadable !== undefined) status ||= 'The saved theme cannot be read';

  return createPortal(
    <>
      {isCustom && <style>{themeToCss(theme, { selector })}</style>}
      {status && (
        <aside className={styles.notice} aria-label="Theme">
          <span role="status">{status}</span>
          <a href={studioUrl()} target="_top">
            Open studio
          </a>
          {(isCustom || wasReset) && (
            <button type="button" onClick={isCustom ? reset : undo}>
              {isCustom ? 'Reset to default' : 'Undo'}
            </button>
          )}
        </aside>
      )}
    </>,
    document.body,
  );
}

/** Applies the theme in hand to a whole page, as an app would, or to the examples on it. */
export function AppliedTheme({ wholePage }: { wholePage: boolean }): ReactElement | null {
  return useIsFirst() ? <Stylesheet selector={wholePage ? ':root' : `.${themedClass}`} /> : null;
}
