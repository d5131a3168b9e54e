import { Field, FieldError, Select, SelectContent, SelectTrigger } from 'lacquer-ui';

const plans = ['Free', 'Team', 'Enterprise'];

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '0.75rem', width: '14rem' }}>
      {(['sm', 'md', 'lg'] as const).map((size) => (
        <Select key={size} items={plans}>
          <SelectTrigger size={size} aria-label="Plan" placeholder="Choose a plan" />
          <SelectContent />
        </Select>
      ))}
      <Select items={plans} defaultValue="Team" readOnly>
        <SelectTrigger aria-label="Current plan" />
        <SelectContent />
      </Select>
      <Select items={plans} defaultValue="Free" disabled>
        <SelectTrigger aria-label="Former plan" />
        <SelectContent />
      </Select>
      <Field invalid>
        <Select items={plans} defaultValue="Free">
          <SelectTrigger aria-label="Next plan" />
          <SelectContent />
        </Select>
        <FieldError match>Free has room for 3 members.</FieldError>
      </Field>
    </div>
  );
}
