import { Badge, SuccessIcon, Tabs, TabsList, TabsPanel, TabsTab, Theme, toast, Toaster, WarningIcon } from 'lacquer-ui';
import { checkContrast, type ContrastPair } from 'lacquer-ui/theming';
import { useMemo, useState, type ReactElement } from 'react';
import { variablesByName, type Scheme } from '../../src/theming/theme.ts';
import type { Globals } from '../docs/use-globals.ts';
import { schemeOf } from '../playground/values.ts';
import { addFonts } from './adding-fonts.ts';
import { Brand } from './Brand.tsx';
import { ChangesPanel } from './ChangesPanel.tsx';
import { ContrastPanel } from './ContrastPanel.tsx';
import { FixAll } from './FixAll.tsx';
import { isFontFile } from './font-files.ts';
import { Header } from './Header.tsx';
import { readFile, reimport, startFromFiles } from './importing.ts';
import { ImportPanel } from './ImportPanel.tsx';
import { inspect } from './inspect.ts';
import { Notices, type Notice } from './Notices.tsx';
import { partAround, slotOf } from './parts.ts';
import { Presets } from './Presets.tsx';
import type { FontToken } from './settings.ts';
import { Stage } from './Stage.tsx';
import { useThemeState } from './store.ts';
import { count, messageOf } from './text.ts';
import { useFileDrop, useLinkedTheme, useUndoKeys } from './use-page-events.ts';
import { VariablesPanel, type Focus } from './VariablesPanel.tsx';
import styles from './studio.module.css';

/** Controls in Lacquer's default look, beside a frame that wears the theme. */
export function Studio({ globals }: { globals: Globals }): ReactElement {
  const { theme, origin } = useThemeState();
  const chrome = schemeOf(globals.scheme);
  const [chosenScheme, setScheme] = useState<Scheme>();
  const scheme = chosenScheme ?? chrome;
  const [tab, setTab] = useState('start');
  const [isAlone, setIsAlone] = useState(false);
  const [page, setPage] = useState<Document | null>(null);
  const [focus, setFocus] = useState<Focus>();
  const [notice, setNotice] = useState<Notice>();
  const [importProblem, setImportProblem] = useState<string>();
  const pairs = useMemo(() => checkContrast(theme), [theme]);
  const failing = pairs.filter((pair) => !pair.passes);

  function showPanel(name: string): void {
    setTab(name);
    setIsAlone(false);
  }

  async function takeFonts(files: File[], token?: FontToken): Promise<void> {
    if (files.length === 0) return;
    try {
      await addFonts(files, token);
      setNotice(undefined);
    } catch (error) {
      setNotice({ title: 'The font was not added. Your theme is as it was.', text: messageOf(error) });
    }
  }

  /** The fonts come last, since an import replaces the theme. */
  async function takeFiles(files: File[], add?: boolean): Promise<void> {
    await importFiles(
      files.filter((file) => !isFontFile(file)),
      add,
    );
    await takeFonts(files.filter(isFontFile));
  }

  async function importFiles(chosen: File[], add = false): Promise<void> {
    if (chosen.length === 0) return;
    showPanel('import');
    try {
      const files = await Promise.all(chosen.map(readFile));
      const kept = origin.imported?.files.filter((old) => !files.some(({ name }) => name === old.name));
      if (add && kept) reimport(origin, { files: [...kept, ...files] });
      else startFromFiles(files);
      setImportProblem(undefined);
      toast(`Imported ${count(files.length, 'file')}`, { id: 'studio' });
    } catch (error) {
      setImportProblem(messageOf(error));
    }
  }

  function pick(part: Element | undefined): void {
    showPanel('edit');
    if (!part) return setFocus(undefined);
    const { now, otherStates } = inspect(part);
    const groups = {
      'Component variables': now.filter((one) => one.family !== 'global'),
      'Global tokens, shared with other parts': now.filter((one) => one.family === 'global'),
      'In other states': otherStates,
    };
    setFocus({ title: slotOf(part), groups, parent: partAround(part.parentElement) });
  }

  function editPair({ scheme: where, foreground, background }: ContrastPair): void {
    setTab('edit');
    setScheme(where);
    const colors = [foreground, background].map((name) => variablesByName.get(name)!);
    setFocus({ title: 'Contrast pair', groups: { 'A colour, and what lies behind it': colors } });
  }

  function editVariable(name: string): void {
    setTab('edit');
    setFocus({ title: 'One variable', groups: { 'Changed from the default': [variablesByName.get(name)!] } });
  }

  const dragging = useFileDrop(page, takeFiles);
  useUndoKeys(page);
  useLinkedTheme(setNotice);

  return (
    <Theme colorScheme={chrome}>
      <div className={styles.studio} data-dragging={dragging ? '' : undefined}>
        <Header onNotice={setNotice} />
        <main className={styles.main} data-alone={isAlone ? '' : undefined}>
          <Notices notice={notice} onDismiss={() => setNotice(undefined)} />
          <Tabs value={tab} onValueChange={setTab} className={styles.controls}>
            <TabsList aria-label="Controls" className={styles.tabs}>
              <TabsTab value="start">Start</TabsTab>
              <TabsTab value="import">Import</TabsTab>
              <TabsTab value="edit">Edit</TabsTab>
              <TabsTab value="contrast">
                Contrast {failing.length > 0 && <Badge variant="destructive">{failing.length}</Badge>}
              </TabsTab>
              <TabsTab value="changes">Changes</TabsTab>
            </TabsList>
            <TabsPanel value="start" keepMounted className={styles.panel}>
              <Presets scheme={chrome} />
              <Brand onFontFiles={takeFonts} />
            </TabsPanel>
            <TabsPanel value="import" keepMounted className={styles.panel}>
              <ImportPanel problem={importProblem} onFiles={takeFiles} />
            </TabsPanel>
            <TabsPanel value="edit" keepMounted className={styles.panel}>
              <VariablesPanel scheme={scheme} page={page} focus={focus} onPick={pick} />
            </TabsPanel>
            <TabsPanel value="contrast" className={styles.panel}>
              <ContrastPanel failing={failing} total={pairs.length} onEdit={editPair} />
            </TabsPanel>
            <TabsPanel value="changes" className={styles.panel}>
              <ChangesPanel onEdit={editVariable} />
            </TabsPanel>
            <div className={styles.verdict} data-failing={failing.length > 0 ? '' : undefined}>
              {failing.length > 0 ? <WarningIcon /> : <SuccessIcon />}
              <span role="status">
                {failing.length > 0 ? `Contrast fails in ${count(failing.length, 'pair')}` : 'Contrast passes WCAG AA'}
              </span>
              <FixAll pairs={pairs} />
            </div>
          </Tabs>
          <Stage
            globals={{ ...globals, scheme }}
            page={page}
            isAlone={isAlone}
            onAlone={setIsAlone}
            onLoad={setPage}
            onScheme={setScheme}
            onPick={pick}
          />
        </main>
      </div>
      <Toaster />
    </Theme>
  );
}
