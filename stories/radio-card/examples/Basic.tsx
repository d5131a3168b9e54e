import { Field, FieldLabel, RadioCard, RadioGroup } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="plan">
      <FieldLabel>Plan</FieldLabel>
      <RadioGroup defaultValue="team">
        <RadioCard value="solo" aside="Free" description="One seat and three projects.">
          Solo
        </RadioCard>
        <RadioCard value="team" aside="$12 a seat" description="Shared projects, roles and history.">
          Team
        </RadioCard>
        <RadioCard value="company" description="Ask us for a quote." disabled>
          Company
        </RadioCard>
      </RadioGroup>
    </Field>
  );
}
