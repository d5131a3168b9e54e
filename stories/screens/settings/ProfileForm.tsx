import {
  Button,
  CardFooter,
  Field,
  FieldDescription,
  FieldError,
  FieldLabel,
  Form,
  Grid,
  Input,
  InputGroup,
  InputGroupAddon,
  InputGroupInput,
  Textarea,
  toast,
  type FormErrors,
} from 'lacquer-ui';
import { useState } from 'react';
import { Choice } from '../shared/Choice.tsx';
import { me } from '../shared/people.ts';
import { request } from '../shared/server.ts';
import { Section } from './Section.tsx';

export const initialProfile = {
  name: me,
  username: 'mira',
  email: 'mira@example.com',
  zone: 'London',
  bio: 'Design engineer on the Maps team. Ask me about tiles, type and offline mode.',
};

export type Profile = typeof initialProfile;

const zones = ['Los Angeles', 'New York', 'London', 'Berlin', 'Lagos', 'Kolkata', 'Tokyo', 'Auckland'];

const checkUsername = (value: unknown) =>
  /^[a-z\d]{3,20}$/.test(String(value)) ? null : 'Use 3 to 20 small letters or digits.';

export function ProfileForm({ saved, onSave }: { saved: Profile; onSave: (profile: Profile) => void }) {
  const [draft, setDraft] = useState(saved);
  const [errors, setErrors] = useState<FormErrors>({});
  const [saving, setSaving] = useState(false);
  const set = (key: keyof Profile) => (value: string) => setDraft({ ...draft, [key]: value });
  const bind = (key: keyof Profile) => ({ value: draft[key], onValueChange: set(key) });

  async function save() {
    setSaving(true);
    await request();
    setSaving(false);
    if (draft.username === 'admin') return setErrors({ username: 'That username is taken.' });
    onSave(draft);
    toast.success('Profile saved');
  }

  function discard() {
    setDraft(saved);
    setErrors({});
  }

  return (
    <Section title="Public profile" summary="Everyone in the workspace can see this.">
      <Form aria-label="Public profile" errors={errors} onFormSubmit={save} onReset={discard}>
        <Grid columns={2} minColumnWidth="10rem">
          <Field name="name">
            <FieldLabel>Full name</FieldLabel>
            <Input required pattern=".*\S.*" autoComplete="name" {...bind('name')} />
            <FieldError>Enter your name.</FieldError>
          </Field>
          <Field name="username" validate={checkUsername}>
            <FieldLabel>Username</FieldLabel>
            <InputGroup>
              <InputGroupAddon>@</InputGroupAddon>
              <InputGroupInput autoCapitalize="none" {...bind('username')} />
            </InputGroup>
            <FieldError />
          </Field>
        </Grid>
        <Grid columns={2} minColumnWidth="10rem">
          <Field name="email">
            <FieldLabel>Email</FieldLabel>
            <Input required type="email" autoComplete="email" {...bind('email')} />
            <FieldError>Enter an address like mira@example.com.</FieldError>
          </Field>
          <Choice label="Time zone" name="zone" items={zones} value={draft.zone} onChange={set('zone')} />
        </Grid>
        <Field name="bio">
          <FieldLabel>About you</FieldLabel>
          <Textarea autoResize rows={3} maxLength={160} {...bind('bio')} />
          <FieldDescription>Characters left: {160 - draft.bio.length}</FieldDescription>
        </Field>
        <CardFooter>
          <Button type="reset" variant="ghost">
            Discard
          </Button>
          <Button type="submit" loading={saving}>
            Save changes
          </Button>
        </CardFooter>
      </Form>
    </Section>
  );
}
