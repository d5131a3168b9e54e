import {
  ChevronUpDownIcon,
  Field,
  FieldLabel,
  NumberField,
  NumberFieldDecrement,
  NumberFieldGroup,
  NumberFieldIncrement,
  NumberFieldInput,
  NumberFieldScrubArea,
  NumberFieldScrubAreaCursor,
} from 'lacquer-ui';

export default function Composed() {
  return (
    <Field style={{ width: '8rem' }}>
      <NumberField defaultValue={24} min={0}>
        <NumberFieldScrubArea>
          <FieldLabel>Padding</FieldLabel>
          <NumberFieldScrubAreaCursor>
            <ChevronUpDownIcon style={{ rotate: '90deg' }} />
          </NumberFieldScrubAreaCursor>
        </NumberFieldScrubArea>
        <NumberFieldGroup>
          <NumberFieldDecrement />
          <NumberFieldInput />
          <NumberFieldIncrement />
        </NumberFieldGroup>
      </NumberField>
    </Field>
  );
}
