import { Button, Field, FieldError, FieldLabel, Form, NumberField } from 'lacquer-ui';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';

export default function ReactHookForm() {
  const [bought, setBought] = useState<number | null>(null);
  const form = useForm<{ seats: number | null }>({ defaultValues: { seats: null } });
  return (
    <Form
      onSubmit={(event) => void form.handleSubmit(({ seats }) => setBought(seats))(event)}
      onReset={() => form.reset()}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <Controller
        name="seats"
        control={form.control}
        rules={{ required: 'Say how many seats you need.', min: { value: 3, message: 'A team has 3 seats or more.' } }}
        render={({ field, fieldState: { invalid, isTouched, isDirty, error } }) => (
          <Field name={field.name} invalid={invalid} touched={isTouched} dirty={isDirty}>
            <FieldLabel>Seats</FieldLabel>
            <NumberField ref={field.ref} value={field.value} onValueChange={field.onChange} onBlur={field.onBlur} />
            <FieldError match={invalid}>{error?.message}</FieldError>
          </Field>
        )}
      />
      <div style={{ display: 'flex', gap: '0.5rem' }}>
        <Button type="submit">Buy seats</Button>
        <Button type="reset" variant="ghost">
          Reset
        </Button>
      </div>
      {bought && <output>Bought {bought} seats.</output>}
    </Form>
  );
}
