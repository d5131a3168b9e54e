import { Field, FieldDescription, FieldLabel, TagsInput } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [guests, setGuests] = useState(['ada@example.com']);
  return (
    <Field name="guests">
      <FieldLabel>Guests</FieldLabel>
      <TagsInput
        value={guests}
        onValueChange={setGuests}
        max={5}
        validate={(tag) => (tag.includes('@') ? null : `${tag} is not an email address.`)}
      />
      <FieldDescription>Up to five. You can paste a list.</FieldDescription>
    </Field>
  );
}
