import { useForm as useTanStackForm } from '@tanstack/react-form';
import { Button, Field, FieldDescription, FieldError, FieldHint, FieldLabel, Form } from 'lacquer-ui';
import { useActionState, useRef } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { controls, valuesOf } from './controls.tsx';

const refuseEmpty =
  ({ label, empty }) =>
  (value) =>
    JSON.stringify(value) === JSON.stringify(empty) ? `${label} is missing.` : undefined;

/** One control in its field. `field`, `error` and `bind` are further props of the Field, the FieldError and the control. */
export function Row({ control, field, error, value, defaultValue, onValueChange, hint, bind }) {
  const checkable = typeof control.empty === 'boolean';
  const state = checkable
    ? { checked: value, defaultChecked: defaultValue, onCheckedChange: onValueChange }
    : { value, defaultValue, onValueChange };
  const input = control.ui({ ...state, ...bind });
  return (
    <Field name={control.name} data-testid={control.name} {...field}>
      {checkable && input}
      <FieldLabel>{control.label}</FieldLabel>
      {hint && <FieldHint>{hint}</FieldHint>}
      {!checkable && input}
      <FieldDescription>Help.</FieldDescription>
      <FieldError {...error} />
    </Field>
  );
}

export function Layout({ as: Root = Form, row, formRef, ...props }) {
  return (
    <Root
      ref={formRef}
      style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(15rem, 1fr))', gap: 12 }}
      {...props}
    >
      {controls.map(row)}
      <div>
        <Button type="submit">Send</Button> <Button type="reset">Reset</Button>
      </div>
    </Root>
  );
}

export const uncontrolled = (control, props) => (
  <Row key={control.name} control={control} defaultValue={control.empty} {...props} />
);

export const constrained = (control) =>
  uncontrolled(
    control,
    control.unconstrained ? { field: { validate: refuseEmpty(control) } } : { bind: { required: true } },
  );

export const entriesOf = (data) => Object.fromEntries([...data.keys()].map((name) => [name, data.getAll(name)]));

export function Native({ onSend }) {
  function onSubmit(event) {
    event.preventDefault();
    onSend(entriesOf(new FormData(event.currentTarget)));
  }
  return <Layout onSubmit={onSubmit} row={constrained} />;
}

export function Action({ onSend }) {
  const [, action] = useActionState(async (_last, data) => onSend(entriesOf(data)), undefined);
  return <Layout action={action} row={constrained} />;
}

export function HookForm({ onSend, as }) {
  const form = useForm({ defaultValues: valuesOf('empty') });
  const row = (control) => (
    <Controller
      key={control.name}
      name={control.name}
      control={form.control}
      rules={{ validate: refuseEmpty(control) }}
      render={({ field: { ref, value, onChange, onBlur }, fieldState: { invalid, isTouched, isDirty, error } }) => (
        <Row
          control={control}
          field={{ invalid, touched: isTouched, dirty: isDirty }}
          error={{ match: invalid, children: error?.message }}
          value={value}
          onValueChange={onChange}
          bind={{ ref, onBlur }}
        />
      )}
    />
  );
  return (
    <Layout as={as} onSubmit={form.handleSubmit((values) => onSend(values))} onReset={() => form.reset()} row={row} />
  );
}

export function TanStack({ onSend }) {
  const formRef = useRef(null);
  const form = useTanStackForm({
    defaultValues: valuesOf('empty'),
    onSubmit: ({ value }) => onSend(value),
    onSubmitInvalid: () => formRef.current.querySelector('[aria-invalid="true"]')?.focus(),
  });
  const row = (control) => (
    <form.Field
      key={control.name}
      name={control.name}
      validators={{ onChange: ({ value }) => refuseEmpty(control)(value) }}
    >
      {({ state: { value, meta }, handleChange, handleBlur }) => (
        <Row
          control={control}
          field={{ invalid: !meta.isValid, touched: meta.isTouched, dirty: meta.isDirty }}
          error={{ match: !meta.isValid, children: meta.errors.join(' ') }}
          value={value}
          onValueChange={handleChange}
          bind={{ onBlur: handleBlur }}
        />
      )}
    </form.Field>
  );
  function onSubmit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
  return <Layout formRef={formRef} onSubmit={onSubmit} onReset={() => form.reset()} row={row} />;
}
