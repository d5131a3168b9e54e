import { PreviewCard, PreviewCardContent, PreviewCardTrigger, createPreviewCardHandle } from 'lacquer-ui';

const card = createPreviewCardHandle<string>();
const teams = {
  design: 'Six people who own the brand and the component kit.',
  platform: 'Nine people who run the API.',
};

export default function SharedHandle() {
  return (
    <>
      {Object.entries(teams).map(([team, summary]) => (
        <PreviewCardTrigger key={team} href={`#${team}`} handle={card} payload={summary} delay={200}>
          @{team}
        </PreviewCardTrigger>
      ))}
      <PreviewCard handle={card}>
        {({ payload }) => (
          <PreviewCardContent withArrow withBackdrop>
            {payload}
          </PreviewCardContent>
        )}
      </PreviewCard>
    </>
  );
}
