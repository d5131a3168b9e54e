// The manager's bundler compiles JSX to `React.createElement`.
import React, { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { PREVIEW_KEYDOWN } from 'storybook/internal/core-events';
import { useStorybookApi, type API } from 'storybook/manager-api';
import { Global } from 'storybook/theming';
import type { SearchEntry } from '../../scripts/docs/model.ts';
import { revealEvent } from './reveal-event.ts';
import { Box, Opener, Result } from './styles.ts';
import { useFind } from './use-find.ts';

/** Storybook's own box knows only titles, and has no setting to extend or remove it. */
const withoutBuiltIn = { 'div:has(> .search-field)': { display: 'none !important' } };

/** Ctrl+K or ⌘K, pressed here or in the page. */
function useShortcut(api: API, setOpen: (open: boolean) => void): void {
  useEffect(() => {
    function press(event: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'> & { preventDefault?: () => void }): void {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault?.();
      setOpen(true);
    }
    // A story may have its own use for the keys.
    const off = api.on(PREVIEW_KEYDOWN, ({ event }) => api.getUrlState().viewMode === 'docs' && press(event));
    addEventListener('keydown', press);
    return () => {
      off();
      removeEventListener('keydown', press);
    };
  }, [api, setOpen]);
}

function goTo(api: API, { href }: SearchEntry): void {
  const { search, hash, searchParams } = new URL(href, location.href);
  const isHere = searchParams.get('path') === api.getUrlState().path;
  api.navigateUrl(isHere && hash ? hash : search + hash, {});
  if (isHere) api.emit(revealEvent, hash);
}

function describe({ kind, about, otherNames = [] }: SearchEntry): string | undefined {
  return kind === 'page' && otherNames.length > 0 ? `Also: ${otherNames.join(', ')}. ${about}` : about;
}

/** The toolbar's search of the whole site. */
export function Search(): ReactElement {
  const api = useStorybookApi();
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const { find, failed } = useFind(api, open);
  const results = useMemo(() => find?.(query) ?? [], [find, query]);
  useShortcut(api, setOpen);

  useEffect(() => {
    if (!open) return;
    dialog.current!.showModal();
    dialog.current!.querySelector('input')!.select();
  }, [open]);

  useEffect(() => {
    dialog.current!.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [active, results]);

  function choose(entry: SearchEntry): void {
    dialog.current!.close();
    goTo(api, entry);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // The toolbar around it would take the arrows and Tab.
    event.stopPropagation();
    if (results.length === 0 || event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setActive((active + step + results.length) % results.length);
    else if (event.key === 'Enter') choose(results[active]);
    else return;
    event.preventDefault();
  }

  let status = '';
  if (!find) status = failed ? 'The search did not load. Close it and try again.' : 'Loading…';
  else if (!query.trim()) status = 'Try a component, a prop, a slot, a variable, or a name from another kit.';
  else if (results.length === 0) status = 'Nothing matches.';

  return (
    <React.Fragment>
      <Global styles={withoutBuiltIn} />
      <Opener type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Search the docs
        <kbd aria-hidden>{/Mac|iP/.test(navigator.platform) ? '⌘K' : 'Ctrl K'}</kbd>
      </Opener>
      {createPortal(
        <Box
          ref={dialog}
          aria-label="Search"
          onClose={() => setOpen(false)}
          onClick={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
          onKeyDown={onKeyDown}
        >
          <input
            role="combobox"
            aria-label="Search the docs"
            aria-controls="search-results"
            aria-expanded={results.length > 0}
            aria-activedescendant={results[active] && `search-result-${active}`}
            placeholder="Search the docs"
            spellCheck={false}
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              setActive(0);
            }}
          />
          <div id="search-results" role="listbox" aria-label="Results">
            {results.map((entry, index) => (
              <Result
                key={entry.href}
                id={`search-result-${index}`}
                role="option"
                aria-selected={index === active}
                tabIndex={-1}
                href={entry.href}
                onPointerMove={() => setActive(index)}
                onClick={(event) => {
                  if (event.metaKey || event.ctrlKey || event.shiftKey) return;
                  event.preventDefault();
                  choose(entry);
                }}
              >
                <span>
                  <b>{entry.name}</b> {entry.within}
                </span>
                <small>{entry.kind}</small>
                <small>{describe(entry)}</small>
              </Result>
            ))}
          </div>
          <div role="status">{status}</div>
        </Box>,
        document.body,
      )}
    </React.Fragment>
  );
}
