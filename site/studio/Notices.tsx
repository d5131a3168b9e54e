import { Alert, AlertActions, AlertDescription, AlertTitle, Button, Input } from 'lacquer-ui';
import { useState, type ReactElement } from 'react';
import { download } from './share.ts';
import { useThemeState } from './store.ts';
import styles from './studio.module.css';

export interface Notice {
  title: string;
  text: string;
  /** Shown for copying by hand. */
  link?: string;
}

/** Problems with storage and links. They stay until they are mended or dismissed. */
export function Notices({ notice, onDismiss }: { notice?: Notice; onDismiss: () => void }): ReactElement {
  const { unsaved, unreadable } = useThemeState();
  const [dismissed, setDismissed] = useState<string>();
  const dismiss = (onClick: () => void) => (
    <Button size="xs" variant="outline" onClick={onClick}>
      Dismiss
    </Button>
  );

  return (
    <div className={styles.notices}>
      {unsaved && (
        <Alert variant="warning">
          <AlertTitle>This theme is not being saved</AlertTitle>
          <AlertDescription>
            {unsaved} You can go on working; download the theme before you close this tab.
          </AlertDescription>
        </Alert>
      )}
      {unreadable !== undefined && unreadable !== dismissed && (
        <Alert variant="warning">
          <AlertTitle>The saved theme cannot be read</AlertTitle>
          <AlertDescription>It is damaged, or from a newer Lacquer. The data is kept in this browser.</AlertDescription>
          <AlertActions>
            <Button size="xs" variant="outline" onClick={() => download('saved-theme.txt', unreadable, 'text/plain')}>
              Download the data
            </Button>
            {dismiss(() => setDismissed(unreadable))}
          </AlertActions>
        </Alert>
      )}
      {notice && (
        <Alert variant="destructive">
          <AlertTitle>{notice.title}</AlertTitle>
          <AlertDescription>{notice.text}</AlertDescription>
          <AlertActions>
            {notice.link && (
              <Input
                size="sm"
                readOnly
                aria-label="Link"
                value={notice.link}
                onFocus={({ target }) => target.select()}
              />
            )}
            {dismiss(onDismiss)}
          </AlertActions>
        </Alert>
      )}
    </div>
  );
}
