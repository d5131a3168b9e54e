import { PreviewCard, PreviewCardContent, PreviewCardTrigger } from 'lacquer-ui';

export default function Playground() {
  return (
    <PreviewCard open>
      <PreviewCardTrigger href="#refunds">Refund policy</PreviewCardTrigger>
      <PreviewCardContent withArrow>Unused seats are refunded within 14 days of a renewal.</PreviewCardContent>
    </PreviewCard>
  );
}
