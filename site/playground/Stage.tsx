import { Button } from 'lacquer-ui';
import type { ReactElement } from 'react';
import type { Export } from '../../scripts/docs/model.ts';
import { schemes, type LacquerTheme } from '../../src/theming/theme.ts';
import type { Globals } from '../docs/use-globals.ts';
import { titleOf } from '../studio/text.ts';
import { withOption } from './options.ts';
import { Preview } from './Preview.tsx';
import { labelOf } from './states.ts';
import { useStage } from './use-stage.ts';
import type { Subject, View } from './view.ts';
import styles from './playground.module.css';

interface SwitcherProps {
  label: string;
  value: string;
  items: string[][];
  onChange: (value: string) => void;
}

function Switcher({ label, value, items, onChange }: SwitcherProps): ReactElement {
  return (
    <label className={styles.switcher}>
      <span>{label}</span>
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {items.map(([key, text = key]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export interface StageProps {
  stories: { id: string; name: string }[];
  parts: Export[];
  globals: Globals;
  theme: LacquerTheme;
  subject: Subject | undefined;
  /** The designer has chosen what to show, so the stage no longer follows a variable. */
  onChoose: () => void;
}

/** An example in light and in dark, with what to switch between. */
export function Stage({ stories, parts, globals, theme, subject, onChoose }: StageProps): ReactElement {
  // One named Playground holds its popup open.
  const sorted = stories.toSorted((a, b) => Number(b.name === 'Playground') - Number(a.name === 'Playground'));
  const ids = sorted.map(({ id }) => id);
  const { frames, view, options, states, state, zoom, isBusy, isUnseen, replay, choose } = useStage(
    ids,
    parts,
    subject,
  );

  function change(changes: Partial<View>, nextState = state): void {
    choose({ ...view, ...changes }, nextState);
    onChoose();
  }

  const held = [...new Set([...states, state])].filter(Boolean);
  return (
    <div className={styles.stage}>
      <div className={styles.bar}>
        <Switcher
          label="Example"
          value={view.story}
          items={sorted.map(({ id, name }) => [id, name])}
          onChange={(story) => change({ story }, '')}
        />
        {options.map((option) => (
          <Switcher
            key={option.label}
            label={option.label}
            value={view.props[option.paths[0]] ?? ''}
            items={[['', 'As written'], ...option.values.map((one) => [one])]}
            onChange={(value) => change({ props: withOption(view.props, option, value) })}
          />
        ))}
        <Switcher
          label="State"
          value={state}
          items={[['', 'At rest'], ...held.map((one) => [one, one.startsWith('[') ? labelOf(one) : one])]}
          onChange={(next) => change({}, next)}
        />
      </div>
      <div ref={frames} className={styles.frames} role="group" aria-label="Previews" aria-busy={isBusy}>
        {schemes.map((scheme) => (
          <div key={scheme} className={styles.frame} data-theme={scheme}>
            <Preview
              storyId={ids[0]}
              globals={globals}
              theme={theme}
              scenes={{ scheme, title: `${titleOf(scheme)} preview` }}
              style={{ width: `${100 / zoom}%`, height: `${100 / zoom}%`, scale: String(zoom) }}
            />
            {zoom < 1 && <span className={styles.zoom}>{Math.round(zoom * 100)}%</span>}
          </div>
        ))}
        <div className={styles.note} role="status">
          {isUnseen && (
            <p>
              {subject?.variable.kind === 'time'
                ? 'Use the example to see this motion.'
                : `No example here shows ${subject?.variable.name}.`}
            </p>
          )}
          {replay && (
            <Button size="xs" variant="secondary" onClick={replay}>
              Replay motion
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}
