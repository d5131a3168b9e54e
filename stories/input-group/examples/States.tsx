import { Field, FieldError, FieldLabel, InputGroup, InputGroupAddon, InputGroupInput } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Balance</FieldLabel>
        <InputGroup>
          <InputGroupAddon>€</InputGroupAddon>
          <InputGroupInput defaultValue="1,280.00" readOnly />
        </InputGroup>
      </Field>
      <Field disabled>
        <FieldLabel>Credit limit</FieldLabel>
        <InputGroup>
          <InputGroupAddon>€</InputGroupAddon>
          <InputGroupInput defaultValue="5,000.00" />
        </InputGroup>
      </Field>
      <Field invalid>
        <FieldLabel>Refund</FieldLabel>
        <InputGroup>
          <InputGroupAddon>€</InputGroupAddon>
          <InputGroupInput defaultValue="2,000.00" />
        </InputGroup>
        <FieldError match>That is more than the balance.</FieldError>
      </Field>
    </div>
  );
}
