import { Field, Form, Input } from '@base-ui/react';
import type { Kit } from './kit.ts';

// Bare Base UI with only the attributes that Lacquer writes: the least that a wrapper could cost.
export default {
  scenes: {
    form: (labels) => (
      <Form data-slot="form-root" className="lq lq-000">
        {labels.map((label) => (
          <Field.Root key={label} name={label} data-slot="field-root" className="lq lq-000">
            <Field.Label data-slot="field-label" className="lq lq-000">
              {label}
            </Field.Label>
            <Input data-slot="input-root" className="lq lq-000" data-size="md" />
            <Field.Description data-slot="field-description" className="lq lq-000">
              Help
            </Field.Description>
            <Field.Error data-slot="field-error" className="lq lq-000" role="alert" />
          </Field.Root>
        ))}
      </Form>
    ),
  },
} satisfies Kit;
