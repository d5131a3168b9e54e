import { memo, useState, type ReactElement } from 'react';
import { defaultValue, type Scheme } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { titleOf } from '../studio/text.ts';
import { ColorInput } from './ColorInput.tsx';
import { NumberInput } from './NumberInput.tsx';
import { ShadowLayers } from './ShadowLayers.tsx';
import { TokenSelect } from './TokenSelect.tsx';
import { problemWith, withUnits } from './values.ts';
import styles from './playground.module.css';

export interface ValueEditorProps {
  variable: Variable;
  /** The scheme whose value it shows. */
  scheme: Scheme;
  /** `one` edits that scheme alone, `named` also says which, and `both` edits the other too. */
  reach: 'one' | 'named' | 'both';
  /** What the theme sets it to, if anything. */
  edit: string | undefined;
  /** The value in force, with its tokens followed. */
  resolved: string;
  /** Of its text box. */
  id: string;
  describedBy: string;
  /** Gets only values that the variable can take. `undefined` resets it. */
  onChange: (variable: Variable, value: string | undefined, where: readonly Scheme[]) => void;
}

/** One value: a picker, a number or layers by its kind, any CSS as text, or a global token. */
export const ValueEditor = memo(function ValueEditor(props: ValueEditorProps): ReactElement {
  const { variable, scheme, reach, edit, resolved } = props;
  const { name, kind } = variable;
  const label = reach === 'named' ? `${name} ${scheme}` : name;
  // What was typed, which may be no value yet. It gives way when the variable changes elsewhere.
  const [draft, setDraft] = useState<{ text: string; over: string | undefined; problem?: string }>();
  if (draft && draft.over !== edit) setDraft(undefined);
  const problem = draft?.problem;

  function onChange(text: string): void {
    const value = withUnits(kind, text.trim()) || undefined;
    const refusal = value && problemWith(variable, value);
    setDraft({ text, over: refusal ? edit : value, problem: refusal });
    if (!refusal) props.onChange(variable, value, reach === 'both' ? ['light', 'dark'] : [scheme]);
  }

  return (
    <>
      <div className={styles.inputs}>
        {reach === 'named' && <span className={styles.scheme}>{titleOf(scheme)}</span>}
        {kind === 'color' && <ColorInput label={`${label} picker`} withAlpha value={resolved} onChange={onChange} />}
        {['length', 'number', 'time'].includes(kind) && (
          <NumberInput label={label} kind={kind} value={resolved} onChange={onChange} />
        )}
        <input
          id={props.id}
          type="text"
          spellCheck={false}
          placeholder={defaultValue(name, scheme)}
          value={draft?.text ?? edit ?? ''}
          aria-label={label}
          aria-invalid={Boolean(problem)}
          aria-describedby={props.describedBy}
          onChange={({ target }) => onChange(target.value)}
          onBlur={() => !problem && setDraft(undefined)}
        />
        <TokenSelect label={`${label} token`} variable={variable} value={edit} onChange={onChange} />
      </div>
      {kind === 'shadow' && <ShadowLayers label={label} value={resolved} onChange={onChange} />}
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
    </>
  );
});
