import { Button } from 'lacquer-ui';
import type { ImportThemeResult } from 'lacquer-ui/theming';
import type { ReactElement } from 'react';
import styles from './import.module.css';
import { Swatch } from './Swatch.tsx';

interface ImportSuggestionsProps {
  result: ImportThemeResult;
  onAssign: (variable: string, token: string) => void;
}

/** For each main role that is empty, the left-over tokens that could fill it. */
export function ImportSuggestions({ result, onAssign }: ImportSuggestionsProps): ReactElement | null {
  const { suggestions, leftover, verdicts } = result;
  if (suggestions.length === 0) return null;
  return (
    <details className={styles.suggestions} open={verdicts.some((one) => !one.primary || !one.background)}>
      <summary>Suggestions for empty roles ({suggestions.length})</summary>
      {suggestions.map(({ variable, tokens }) => (
        <div key={variable} role="group" aria-label={variable}>
          <code>{variable}</code>
          {tokens.map((name) => {
            const token = leftover.find((one) => one.name === name);
            return (
              <Button
                key={name}
                size="sm"
                variant="outline"
                title={name}
                aria-label={`Use ${name} for ${variable}`}
                onClick={() => onAssign(variable, name)}
              >
                <Swatch values={[token?.light, token?.dark]} />
                <span className={styles.name}>{name}</span>
              </Button>
            );
          })}
        </div>
      ))}
    </details>
  );
}
