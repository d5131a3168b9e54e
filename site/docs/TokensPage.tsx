import { Theme } from 'lacquer-ui';
import type { ComponentProps, ReactElement } from 'react';
import { tokenGroups, TokenSheet } from '../../stories/theme/TokenSheet.tsx';
import { Page, Title } from './Page.tsx';
import { useGlobals } from './use-globals.ts';
import styles from './page.module.css';

export function TokensPage(): ReactElement {
  const { density } = useGlobals();
  return (
    <Page contents={tokenGroups.map(({ id, title }) => ({ id, text: title }))}>
      <Title>Tokens</Title>
      <p className={styles.lead}>
        The global variables that every component reads. Set one on the root to change the whole kit, or on any element
        to change what is inside it.
      </p>
      <Theme density={density as ComponentProps<typeof Theme>['density']}>
        <TokenSheet />
      </Theme>
    </Page>
  );
}
