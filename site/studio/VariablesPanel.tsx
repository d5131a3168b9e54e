import { Button, CloseLineIcon, Field, FieldItem, FieldLabel, Heading, Switch, Text } from 'lacquer-ui';
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { variables } from '../../src/generated/variables.ts';
import { schemes, type Scheme } from '../../src/theming/theme.ts';
import type { Variable } from '../../src/theming/variable.ts';
import { VariableList } from '../playground/VariableControl.tsx';
import { Choice } from './Choice.tsx';
import { withValues } from './edits.ts';
import { Paged } from './Paged.tsx';
import { slotOf, visibleParts } from './parts.ts';
import { Picker } from './Picker.tsx';
import { SearchBox } from './SearchBox.tsx';
import { changeTheme, useThemeState } from './store.ts';
import { count, search, titleOf } from './text.ts';
import styles from './studio.module.css';

/** A few variables, shown in place of the whole list: those of a picked part, or of a contrast pair. */
export interface Focus {
  title: string;
  groups: Record<string, Variable[]>;
  /** The part around the picked one. */
  parent?: Element | null;
}

interface VariablesPanelProps {
  scheme: Scheme;
  page: Document | null;
  focus: Focus | undefined;
  onPick: (part: Element | undefined) => void;
}

const families = [...new Set(variables.map((one) => one.family))].filter((one) => one !== 'global').sort();
const scopes = {
  all: 'All variables',
  global: 'Global tokens',
  ...Object.fromEntries(families.map((one) => [one, titleOf(one)])),
};

export function VariablesPanel({ scheme, page, focus, onPick }: VariablesPanelProps): ReactElement {
  const { theme } = useThemeState();
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const [scope, setScope] = useState('all');
  const [linked, setLinked] = useState(true);

  const found = useMemo(() => {
    const within = variables.filter((one) => scope === 'all' || one.family === scope);
    return search(within, query, (one) => [one.name, one.description]);
  }, [scope, query]);

  const edit = useCallback(
    ({ name, kind }: Variable, value: string | undefined) => {
      const where = linked && kind !== 'color' && kind !== 'shadow' ? schemes : [scheme];
      changeTheme((current) => withValues(current, { [name]: value }, where), { control: name });
    },
    [linked, scheme],
  );
  const list = (shown: readonly Variable[]) => (
    <VariableList key={scheme} variables={shown} theme={theme} scheme={scheme} onChange={edit} />
  );

  return (
    <>
      <div className={styles.filters}>
        {focus ? (
          <div className={styles.row}>
            <Heading level={2} size="sm" aria-live="polite">
              {focus.title}
            </Heading>
            <Button size="sm" variant="ghost" onClick={() => onPick(undefined)}>
              <CloseLineIcon />
              Show all
            </Button>
          </div>
        ) : (
          <div className={styles.pair}>
            <SearchBox label="Find a variable" value={typed} onChange={setTyped} />
            <Choice label="Show" items={scopes} value={scope} onChange={setScope} />
          </div>
        )}
        <div className={styles.row}>
          {focus?.parent?.isConnected ? (
            <Button size="xs" variant="outline" onClick={() => onPick(focus.parent!)}>
              Up to {slotOf(focus.parent)}
            </Button>
          ) : (
            <Text size="xs" variant="muted" role="status">
              {!focus && count(found.length, 'variable')}
            </Text>
          )}
          <Picker
            label="Parts on screen"
            items={() => [...visibleParts(page).keys()].map((name) => ({ name }))}
            onPick={(name) => onPick(visibleParts(page).get(name))}
          >
            Parts on screen
          </Picker>
        </div>
        <Field>
          <FieldItem>
            <Switch checked={linked} onCheckedChange={setLinked} />
            <FieldLabel>Same sizes and type in both schemes</FieldLabel>
          </FieldItem>
        </Field>
        <Text size="xs" variant="muted">
          {linked ? 'Colours and shadows' : 'All edits'} go to the <strong>{scheme}</strong> scheme, as in the preview.
        </Text>
      </div>
      {focus ? (
        Object.entries(focus.groups).map(([title, group], index) => (
          <section key={title} aria-label={title} hidden={index > 0 && group.length === 0}>
            <h3 className={styles.group}>{title}</h3>
            {list(group)}
          </section>
        ))
      ) : (
        <Paged key={`${scope} ${query}`} items={found}>
          {list}
        </Paged>
      )}
    </>
  );
}
