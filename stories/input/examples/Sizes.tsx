import { Button, Input } from 'lacquer-ui';

export default function Sizes() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      {(['sm', 'md', 'lg'] as const).map((size) => (
        <div key={size} style={{ display: 'flex', gap: '0.5rem' }}>
          <Input size={size} type="email" aria-label="Email" placeholder="you@example.com" />
          <Button size={size}>Invite</Button>
        </div>
      ))}
    </div>
  );
}
