import { CopyButton, Stack } from 'lacquer-ui';

async function createInvitation() {
  return `https://example.com/join/${Date.now().toString(36)}`;
}

export default function Basic() {
  return (
    <Stack direction="row" wrap>
      <CopyButton value="npm install lacquer-ui" aria-label="Copy the command" />
      <CopyButton value="INV-2041">Copy number</CopyButton>
      <CopyButton value={createInvitation} variant="default">
        Copy invitation
      </CopyButton>
    </Stack>
  );
}
