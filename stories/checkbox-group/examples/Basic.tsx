import { Checkbox, CheckboxGroup, Field, FieldDescription, FieldItem, FieldLabel } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="channels">
      <FieldLabel>Notify me by</FieldLabel>
      <CheckboxGroup defaultValue={['email']}>
        <FieldItem>
          <Checkbox value="email" />
          <FieldLabel>Email</FieldLabel>
        </FieldItem>
        <FieldItem>
          <Checkbox value="push" />
          <FieldLabel>Push</FieldLabel>
          <FieldDescription>On every device where you are signed in.</FieldDescription>
        </FieldItem>
        <FieldItem disabled>
          <Checkbox value="sms" />
          <FieldLabel>Text message</FieldLabel>
        </FieldItem>
      </CheckboxGroup>
    </Field>
  );
}
