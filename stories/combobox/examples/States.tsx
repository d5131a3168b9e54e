import { Combobox, ComboboxContent, ComboboxInput, Field, FieldError } from 'lacquer-ui';

const sizes = ['A3', 'A4', 'A5', 'Letter'];

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '0.75rem', width: '18rem' }}>
      {(['sm', 'md', 'lg'] as const).map((size) => (
        <Combobox key={size} items={sizes} multiple defaultValue={['A4']}>
          <ComboboxInput size={size} aria-label="Paper sizes" withClear />
          <ComboboxContent />
        </Combobox>
      ))}
      <Combobox items={sizes} defaultValue="A4" readOnly>
        <ComboboxInput aria-label="Paper in tray 1" />
        <ComboboxContent />
      </Combobox>
      <Combobox items={sizes} disabled>
        <ComboboxInput aria-label="Paper in tray 2" placeholder="No second tray" />
        <ComboboxContent />
      </Combobox>
      <Field invalid>
        <Combobox items={sizes} defaultValue="A3">
          <ComboboxInput aria-label="Paper for this job" />
          <ComboboxContent />
        </Combobox>
        <FieldError match>This printer takes A4 at most.</FieldError>
      </Field>
    </div>
  );
}
