import { Button, Field, FieldError, FieldLabel, Form, Input } from 'lacquer-ui';

export default function Required() {
  return (
    <Form>
      {['Name', 'Street', 'Town'].map((label) => (
        <Field key={label} name={label}>
          <FieldLabel>{label}</FieldLabel>
          <Input required autoComplete="off" />
          <FieldError match="valueMissing">{`Enter your ${label.toLowerCase()}.`}</FieldError>
        </Field>
      ))}
      <Button type="submit">Send</Button>
    </Form>
  );
}
