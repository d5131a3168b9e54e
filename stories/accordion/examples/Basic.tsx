import { Accordion, AccordionItem, AccordionPanel, AccordionTrigger } from 'lacquer-ui';

export default function Basic() {
  return (
    <Accordion defaultValue={['trial']} style={{ width: '26rem', maxWidth: '100%' }}>
      <AccordionItem value="trial">
        <AccordionTrigger>How long is the trial?</AccordionTrigger>
        <AccordionPanel>Thirty days, with every feature. You need no card to start.</AccordionPanel>
      </AccordionItem>
      <AccordionItem value="cancel">
        <AccordionTrigger>Can I cancel at any time?</AccordionTrigger>
        <AccordionPanel>Yes. You keep access until the end of the month.</AccordionPanel>
      </AccordionItem>
      <AccordionItem value="hosting" disabled>
        <AccordionTrigger>Can I host it myself?</AccordionTrigger>
        <AccordionPanel>Not yet.</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
