import { Button, CheckIcon, Tabs, TabsList, TabsPanel, TabsTab, Toggle, ToggleGroup } from 'lacquer-ui';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Source } from '../../scripts/docs/model.ts';
import { usePreference } from './use-preference.ts';
import styles from './code.module.css';
import './syntax.css';

const foldedLines = 14;

/** Highlighted code from the build, on a line of text. */
export function Code({ html }: { html: string }): ReactElement {
  return <code className={styles.inline} dangerouslySetInnerHTML={{ __html: html }} />;
}

function CopyButton({ html }: { html: string }): ReactElement {
  const [outcome, setOutcome] = useState<'Copied' | 'The browser refused'>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    const { textContent } = Object.assign(document.createElement('div'), { innerHTML: html });
    try {
      await navigator.clipboard.writeText(textContent);
      setOutcome('Copied');
    } catch {
      setOutcome('The browser refused');
    }
  }

  return (
    <span className={styles.copy}>
      <span role="status">{outcome}</span>
      <Button variant="ghost" size="icon-sm" aria-label="Copy" onClick={copy}>
        {outcome === 'Copied' ? (
          <CheckIcon />
        ) : (
          <svg viewBox="0 0 24 24" width="16" height="16" fill="none" stroke="currentColor" strokeWidth="2" aria-hidden>
            <rect x="9" y="9" width="11" height="11" rx="2" />
            <path d="M5 15a1 1 0 0 1-1-1V6a2 2 0 0 1 2-2h8a1 1 0 0 1 1 1" strokeLinecap="round" />
          </svg>
        )}
      </Button>
    </span>
  );
}

function Lines({ html, foldable }: { html: string; foldable?: boolean }): ReactElement {
  const [expanded, setExpanded] = useState(false);
  const count = useMemo(() => html.split('\n').length, [html]);
  const folds = foldable && count > foldedLines + 4;
  return (
    <>
      <pre className={styles.lines} data-folded={folds && !expanded ? '' : undefined} tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: html }} />
      </pre>
      {folds && (
        <button type="button" className={styles.fold} aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
          {expanded ? 'Show less' : `Show all ${count} lines`}
        </button>
      )}
    </>
  );
}

/** Code with a button to copy it. Named sources become tabs, and TypeScript gets a switch to JavaScript. */
export function CodeBlock({ sources, foldable }: { sources: Source[]; foldable?: boolean }): ReactElement {
  const [language = 'ts', setLanguage] = usePreference('language');
  const sharedTab = usePreference('package-manager');
  const ownTab = useState<string>();
  const [tab, setTab] = sources[0].name === 'npm' ? sharedTab : ownTab;

  const files = sources
    .filter(({ js }) => language === 'ts' || js !== null)
    .map((source) => ({ ...source, ...(language === 'js' && source.js), key: source.name }));
  const shown = files.find(({ key }) => key === tab) ?? files[0];

  if (!shown.name) {
    return (
      <div className={styles.block} data-bare="">
        <Lines html={shown.html} />
        <CopyButton html={shown.html} />
      </div>
    );
  }
  return (
    <Tabs className={styles.block} value={shown.key} onValueChange={setTab}>
      <div className={styles.bar}>
        <TabsList aria-label={sources[0].name === 'npm' ? 'Package manager' : 'Files'}>
          {files.map(({ key, name }) => (
            <TabsTab key={key} value={key}>
              {name}
            </TabsTab>
          ))}
        </TabsList>
        {sources[0].js && (
          <ToggleGroup
            aria-label="Language"
            size="sm"
            value={[language]}
            onValueChange={([next]) => next && setLanguage(next)}
          >
            <Toggle value="ts">TS</Toggle>
            <Toggle value="js">JS</Toggle>
          </ToggleGroup>
        )}
        <CopyButton html={shown.html} />
      </div>
      <TabsPanel value={shown.key} tabIndex={-1}>
        <Lines html={shown.html} foldable={foldable} />
      </TabsPanel>
    </Tabs>
  );
}
