import { Collapsible, CollapsiblePanel, CollapsibleTrigger, Field, FieldLabel, Input } from 'lacquer-ui';

export default function Basic() {
  return (
    <Collapsible defaultOpen style={{ width: '20rem', maxWidth: '100%' }}>
      <CollapsibleTrigger>Advanced settings</CollapsibleTrigger>
      <CollapsiblePanel>
        <Field>
          <FieldLabel>Webhook address</FieldLabel>
          <Input placeholder="https://example.com/hook" />
        </Field>
      </CollapsiblePanel>
    </Collapsible>
  );
}
