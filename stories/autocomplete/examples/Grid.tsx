import {
  Autocomplete,
  AutocompleteContent,
  AutocompleteInput,
  AutocompleteItem,
  AutocompleteRow,
  Field,
  FieldLabel,
} from 'lacquer-ui';

const hours = ['09', '10', '11'];
const minutes = ['00', '15', '30', '45'];

export default function Grid() {
  return (
    <Field name="start" style={{ width: '18rem' }}>
      <FieldLabel>Starts at</FieldLabel>
      <Autocomplete grid mode="none">
        <AutocompleteInput withTrigger />
        <AutocompleteContent slotProps={{ list: { 'aria-label': 'Times' } }}>
          {hours.map((hour) => (
            <AutocompleteRow key={hour}>
              {minutes.map((minute) => (
                <AutocompleteItem
                  key={minute}
                  value={`${hour}:${minute}`}
                  style={{ flex: 1, justifyContent: 'center' }}
                >
                  {hour}:{minute}
                </AutocompleteItem>
              ))}
            </AutocompleteRow>
          ))}
        </AutocompleteContent>
      </Autocomplete>
    </Field>
  );
}
