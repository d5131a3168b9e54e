import { Field, FieldLabel, NumberField, Theme } from 'lacquer-ui';

export default function Formats() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Discount</FieldLabel>
        <NumberField defaultValue={0.15} step={0.01} format={{ style: 'percent' }} />
      </Field>
      <Theme locale="de-DE">
        <Field>
          <FieldLabel>Preis</FieldLabel>
          <NumberField defaultValue={1249.5} format={{ style: 'currency', currency: 'EUR' }} />
        </Field>
      </Theme>
    </div>
  );
}
