import { Button, Field, FieldLabel, Stack } from 'lacquer-ui';
import { DateRangePicker, useDatePickerContext, type DateRange } from 'lacquer-ui/date';

const quarters = {
  'First quarter': { start: '2026-01-01', end: '2026-03-31' },
  'Second quarter': { start: '2026-04-01', end: '2026-06-30' },
};

function Quarters() {
  const { setValue, setOpen } = useDatePickerContext<DateRange>();
  return (
    <Stack direction="row" gap={2} style={{ marginTop: 8 }}>
      {Object.entries(quarters).map(([name, range]) => (
        <Button
          key={name}
          variant="secondary"
          size="sm"
          onClick={() => {
            setValue(range);
            setOpen(false);
          }}
        >
          {name}
        </Button>
      ))}
    </Stack>
  );
}

export default function Shortcuts() {
  return (
    <Field style={{ width: 280 }}>
      <FieldLabel>Report period</FieldLabel>
      <DateRangePicker referenceValue="2026-04-01" footer={<Quarters />} />
    </Field>
  );
}
