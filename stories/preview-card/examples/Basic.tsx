import { PreviewCard, PreviewCardContent, PreviewCardTrigger } from 'lacquer-ui';

export default function Basic() {
  return (
    <p>
      The checkout change shipped in{' '}
      <PreviewCard>
        <PreviewCardTrigger href="#release-4-2">release 4.2</PreviewCardTrigger>
        <PreviewCardContent>
          <strong>Release 4.2</strong>
          <div style={{ marginTop: 4, color: 'var(--color-muted-foreground)' }}>
            Saved cards, a shorter address form and receipts in twelve more languages.
          </div>
        </PreviewCardContent>
      </PreviewCard>
      .
    </p>
  );
}
