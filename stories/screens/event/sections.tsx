import {
  Card,
  CardTitle,
  CheckboxCard,
  CheckboxGroup,
  Field,
  FieldError,
  FieldLabel,
  FileUpload,
  Grid,
  Input,
  PasswordInput,
  RadioCard,
  RadioGroup,
  Rating,
  SearchInput,
  SegmentedControl,
  TagsInput,
} from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { DateRangePicker, DateTimeField, DateTimePicker } from 'lacquer-ui/date';
import type { ReactNode } from 'react';
import type { Words } from './languages.ts';

interface LabelledProps {
  name: string;
  label: string;
  /** Replaces the browser's own message, which is in the browser's language. */
  missing?: string;
  children: ReactNode;
}

function Labelled({ name, label, missing, children }: LabelledProps) {
  return (
    <Field name={name}>
      <FieldLabel>{label}</FieldLabel>
      {children}
      {missing ? <FieldError match="valueMissing">{missing}</FieldError> : <FieldError />}
    </Field>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Card>
      <CardTitle render={<h2 />}>{title}</CardTitle>
      {children}
    </Card>
  );
}

const Pair = ({ children }: { children: ReactNode }) => <Grid minColumnWidth="16rem">{children}</Grid>;

export function About({ words }: { words: Words }) {
  return (
    <Section title={words.about}>
      <Labelled name="title" label={words.title} missing={words.titleMissing}>
        <Input required />
      </Labelled>
      <Labelled name="topics" label={words.topics}>
        <TagsInput items={words.suggestions} max={5} />
      </Labelled>
      <Pair>
        <Labelled name="colour" label={words.colour}>
          <ColorPicker defaultValue="#16a34a" withAlpha={false} swatches={['#dc2626', '#16a34a', '#2563eb']} />
        </Labelled>
        <Labelled name="difficulty" label={words.difficulty}>
          <Rating defaultValue={2} />
        </Labelled>
      </Pair>
      <Labelled name="cover" label={words.cover}>
        <FileUpload accept="image/*" maxSize={5_000_000} />
      </Labelled>
    </Section>
  );
}

const timeZone = 'Europe/Berlin';

const nextDays = (count: number) => (today: string) => ({
  start: today,
  end: new Date(Date.parse(today) + (count - 1) * 86_400_000).toISOString().slice(0, 10),
});

export function When({ words }: { words: Words }) {
  const formats = Object.entries(words.formats).map(([value, label]) => ({ value, label }));
  const presets = [
    { label: words.nextWeek, value: nextDays(7) },
    { label: words.nextMonth, value: nextDays(30) },
  ];
  return (
    <Section title={words.when}>
      <Pair>
        <Labelled name="starts" label={words.starts}>
          <DateTimePicker required timeZone={timeZone} defaultValue="2027-05-08T07:30:00Z" />
        </Labelled>
        <Labelled name="ends" label={words.ends}>
          <DateTimeField timeZone={timeZone} defaultValue="2027-05-08T14:00:00Z" />
        </Labelled>
        <Labelled name="sales" label={words.sales}>
          <DateRangePicker months={2} presets={presets} />
        </Labelled>
        <Labelled name="format" label={words.format}>
          <SegmentedControl items={formats} defaultValue="venue" />
        </Labelled>
      </Pair>
      <Labelled name="place" label={words.place}>
        <SearchInput />
      </Labelled>
    </Section>
  );
}

export function Who({ words }: { words: Words }) {
  const card = ([children, description]: string[]) => ({ children, description });
  return (
    <Section title={words.who}>
      <Pair>
        <Labelled name="access" label={words.access}>
          <RadioGroup defaultValue="public">
            <RadioCard value="public" {...card(words.open)} />
            <RadioCard value="private" {...card(words.closed)} />
          </RadioGroup>
        </Labelled>
        <Labelled name="extras" label={words.extras}>
          <CheckboxGroup defaultValue={['reminder']}>
            <CheckboxCard value="reminder" {...card(words.reminder)} />
            <CheckboxCard value="waitlist" {...card(words.waitlist)} />
          </CheckboxGroup>
        </Labelled>
      </Pair>
      <Labelled name="passcode" label={words.passcode}>
        <PasswordInput autoComplete="new-password" />
      </Labelled>
    </Section>
  );
}
