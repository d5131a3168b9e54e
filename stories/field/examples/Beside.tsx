import {
  Checkbox,
  Field,
  FieldDescription,
  FieldHint,
  FieldItem,
  FieldLabel,
  Radio,
  RadioGroup,
  Switch,
} from 'lacquer-ui';

export default function Beside() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <Checkbox defaultChecked />
        <FieldLabel>Weekly digest</FieldLabel>
        <FieldDescription>A summary of activity, sent on Mondays.</FieldDescription>
      </Field>
      <Field>
        <FieldLabel>Two-step sign-in</FieldLabel>
        <Switch />
        <FieldDescription>Ask for a code on each new device.</FieldDescription>
      </Field>
      <Field>
        <FieldLabel>Visibility</FieldLabel>
        <RadioGroup defaultValue="private">
          <FieldItem>
            <Radio value="private" />
            <FieldLabel>Private</FieldLabel>
            <FieldHint>Only people you invite.</FieldHint>
          </FieldItem>
          <FieldItem>
            <Radio value="public" />
            <FieldLabel>Public</FieldLabel>
          </FieldItem>
        </RadioGroup>
      </Field>
    </div>
  );
}
