import { CSPProvider, Theme } from 'lacquer-ui';
import { createRoot } from 'react-dom/client';
import Controls from './Controls';

const nonce = new URLSearchParams(location.search).get('nonce') ?? undefined;

createRoot(document.getElementById('root')!).render(
  <CSPProvider nonce={nonce} disableStyleElements={!nonce}>
    <Theme colorScheme="dark" tokens={{ '--tooltip-radius': '11px' }}>
      <Controls />
    </Theme>
  </CSPProvider>,
);
