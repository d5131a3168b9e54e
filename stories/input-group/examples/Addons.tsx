import { Field, FieldLabel, InputGroup, InputGroupAddon, InputGroupInput, SearchIcon } from 'lacquer-ui';

export default function Addons() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <InputGroup>
        <InputGroupAddon>
          <SearchIcon />
        </InputGroupAddon>
        <InputGroupInput aria-label="Search" placeholder="Search orders" />
      </InputGroup>
      <Field>
        <FieldLabel>Address</FieldLabel>
        <InputGroup dir="ltr">
          <InputGroupAddon>https://</InputGroupAddon>
          <InputGroupInput defaultValue="storefront" />
          <InputGroupAddon>.example.com</InputGroupAddon>
        </InputGroup>
      </Field>
    </div>
  );
}
