import {
  Field,
  FieldDescription,
  FieldItem,
  FieldLabel,
  Fieldset,
  FieldsetLegend,
  Radio,
  RadioGroup,
  Separator,
  Switch,
  toast,
} from 'lacquer-ui';
import { Section } from './Section.tsx';

const topics = [
  { label: 'Mentions', description: 'Someone names you in an issue or a document.', on: true },
  { label: 'Assignments', description: 'An issue is given to you, or taken back.', on: true },
  { label: 'Product news', description: 'What is new in Atlas, about once a month.', on: false },
];

const digests = ['Daily', 'Weekly', 'Never'];

// One id, so that a run of changes shows one toast.
const saved = (description: string) => toast.success('Notifications updated', { id: 'notifications', description });

export function Notifications({ email }: { email: string }) {
  return (
    <Section title="Email notifications" summary={`Sent to ${email}. Changes are saved at once.`}>
      {topics.map(({ label, description, on }) => (
        <Field key={label}>
          <FieldLabel>{label}</FieldLabel>
          <Switch defaultChecked={on} onCheckedChange={(checked) => saved(`${label}: ${checked ? 'on' : 'off'}`)} />
          <FieldDescription>{description}</FieldDescription>
        </Field>
      ))}
      <Separator />
      <Field name="digest">
        <Fieldset
          render={
            <RadioGroup defaultValue="Weekly" onValueChange={(digest) => saved(`Digest: ${digest.toLowerCase()}`)} />
          }
        >
          <FieldsetLegend>Activity digest</FieldsetLegend>
          {digests.map((digest) => (
            <FieldItem key={digest}>
              <Radio value={digest} />
              <FieldLabel>{digest}</FieldLabel>
            </FieldItem>
          ))}
        </Fieldset>
      </Field>
    </Section>
  );
}
