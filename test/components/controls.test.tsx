import { render } from '@testing-library/react';
import {
  Autocomplete,
  AutocompleteInput,
  Button,
  Checkbox,
  CheckboxCard,
  CheckboxGroup,
  Combobox,
  ComboboxContent,
  ComboboxInput,
  Field,
  FieldError,
  FieldLabel,
  FileUpload,
  Form,
  Input,
  InputGroup,
  InputGroupButton,
  InputGroupInput,
  NumberField,
  OTPField,
  PasswordInput,
  Radio,
  RadioCard,
  RadioGroup,
  Rating,
  SearchInput,
  SegmentedControl,
  Select,
  SelectContent,
  SelectTrigger,
  Slider,
  Switch,
  TagsInput,
  Textarea,
  Theme,
  Toggle,
  ToggleGroup,
} from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { DateField, DatePicker, DateRangePicker, DateTimeField, DateTimePicker, TimeField } from 'lacquer-ui/date';
import { createRef, useActionState, useEffect, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  addContainer,
  allSlots,
  box,
  colorOf,
  textColorOf,
  css,
  emulate,
  emulatePrint,
  emulateTouchScreen,
  forceAutofill,
  frame,
  getSlot,
  pixelsOf,
  ringClippers,
  settle,
  shownValues,
} from '../support/index.ts';

const radios = ['a', 'b'].map((value) => <Radio key={value} value={value} aria-label={value} />);
const checkboxes = (form) =>
  ['a', 'b'].map((value) => <Checkbox key={value} value={value} aria-label={value} form={form} />);

const dateRow = (Control, start, next) => ({
  ui: (props) => <Control {...props} />,
  start,
  keys: '{ArrowUp}',
  initial: [start],
  changed: [next],
  role: 'spinbutton',
});

/** `keys`, pressed after `ref.focus()`, take the submitted values from `initial` to `changed`. */
const controls = {
  Input: {
    ui: (props) => <Input {...props} />,
    start: 'a',
    keys: '{End}b',
    initial: ['a'],
    changed: ['ab'],
    role: 'textbox',
  },
  InputGroup: {
    ui: (props) => (
      <InputGroup>
        <InputGroupInput {...props} />
      </InputGroup>
    ),
    start: 'a',
    keys: '{End}b',
    initial: ['a'],
    changed: ['ab'],
    role: 'textbox',
  },
  Textarea: {
    ui: (props) => <Textarea {...props} />,
    start: 'a',
    keys: '{End}b',
    initial: ['a'],
    changed: ['ab'],
    role: 'textbox',
  },
  NumberField: {
    ui: (props) => <NumberField {...props} />,
    start: 1,
    keys: '{End}2',
    initial: ['1'],
    changed: ['12'],
    role: 'textbox',
  },
  OTPField: {
    ui: (props) => <OTPField length={2} {...props} />,
    start: '',
    keys: '12',
    initial: [''],
    changed: ['12'],
    role: 'textbox',
  },
  Checkbox: {
    ui: (props) => <Checkbox {...props} />,
    prop: 'checked',
    start: true,
    keys: ' ',
    initial: ['on'],
    changed: [],
    role: 'checkbox',
  },
  Switch: {
    ui: (props) => <Switch {...props} />,
    prop: 'checked',
    start: false,
    keys: ' ',
    initial: [],
    changed: ['on'],
    role: 'switch',
  },
  CheckboxGroup: {
    ui: ({ form, ...props }) => <CheckboxGroup {...props}>{checkboxes(form)}</CheckboxGroup>,
    start: ['b'],
    keys: ' ',
    initial: ['b'],
    changed: ['a', 'b'],
    role: 'checkbox',
  },
  RadioGroup: {
    ui: (props) => <RadioGroup {...props}>{radios}</RadioGroup>,
    start: 'a',
    keys: '{ArrowDown}',
    initial: ['a'],
    changed: ['b'],
    role: 'radio',
  },
  RadioCard: {
    ui: (props) => (
      <RadioGroup {...props}>
        <RadioCard value="a">A</RadioCard>
        <RadioCard value="b">B</RadioCard>
      </RadioGroup>
    ),
    start: 'a',
    keys: '{ArrowDown}',
    initial: ['a'],
    changed: ['b'],
    role: 'radio',
  },
  CheckboxCard: {
    ui: (props) => <CheckboxCard {...props}>A</CheckboxCard>,
    prop: 'checked',
    start: true,
    keys: ' ',
    initial: ['on'],
    changed: [],
    role: 'checkbox',
  },
  SegmentedControl: {
    ui: (props) => <SegmentedControl items={['a', 'b']} {...props} />,
    start: 'a',
    keys: '{ArrowRight}',
    initial: ['a'],
    changed: ['b'],
    role: 'radio',
  },
  Rating: {
    ui: (props) => <Rating max={2} {...props} />,
    start: 1,
    keys: '{ArrowRight}',
    initial: ['1'],
    changed: ['2'],
    role: 'radio',
  },
  PasswordInput: {
    ui: (props) => <PasswordInput {...props} />,
    start: 'a',
    keys: '{End}b',
    initial: ['a'],
    changed: ['ab'],
    role: 'textbox',
  },
  SearchInput: {
    ui: (props) => <SearchInput {...props} />,
    start: 'a',
    keys: '{Escape}',
    initial: ['a'],
    changed: [''],
    role: 'searchbox',
  },
  TagsInput: {
    ui: (props) => <TagsInput {...props} />,
    start: ['a'],
    keys: 'b{Enter}',
    initial: ['a'],
    changed: ['a', 'b'],
    role: 'textbox',
  },
  FileUpload: {
    ui: (props) => <FileUpload multiple {...props} />,
    start: [new File([], 'a'), new File([], 'b')],
    keys: '{Tab}{Enter}',
    initial: ['a', 'b'],
    changed: ['b'],
    role: 'button',
  },
  Slider: {
    ui: (props) => <Slider {...props} />,
    start: [10, 20],
    keys: '{ArrowRight}',
    initial: ['10', '20'],
    changed: ['11', '20'],
    role: 'slider',
  },
  Select: {
    ui: (props) => (
      <Select items={['a', 'b']} {...props}>
        <SelectTrigger />
        <SelectContent />
      </Select>
    ),
    start: 'a',
    keys: 'b',
    initial: ['a'],
    changed: ['b'],
    role: 'combobox',
  },
  Combobox: {
    ui: (props) => (
      <Combobox items={['a', 'b']} multiple {...props}>
        <ComboboxInput />
        <ComboboxContent />
      </Combobox>
    ),
    start: ['a', 'b'],
    keys: '{Backspace}',
    initial: ['a', 'b'],
    changed: ['a'],
    role: 'combobox',
  },
  Autocomplete: {
    ui: (props) => (
      <Autocomplete items={[]} {...props}>
        <AutocompleteInput />
      </Autocomplete>
    ),
    start: 'a',
    keys: '{End}b{Tab}',
    initial: ['a'],
    changed: ['ab'],
    role: 'combobox',
  },
  DateField: dateRow(DateField, '2026-04-03', '2026-05-03'),
  TimeField: dateRow(TimeField, '14:30', '15:30'),
  DatePicker: dateRow(DatePicker, '2026-04-03', '2026-05-03'),
  DateTimeField: dateRow(DateTimeField, '2026-04-03T14:30', '2026-05-03T14:30'),
  DateTimePicker: {
    ...dateRow(DateTimePicker, '2026-03-03T14:30:00+01:00', '2026-04-03T14:30:00+02:00'),
    ui: (props) => <DateTimePicker timeZone="Europe/Paris" {...props} />,
  },
  ColorPicker: {
    ui: (props) => <ColorPicker {...props} />,
    start: '#123',
    keys: '{End}4{Tab}',
    initial: ['#123'],
    changed: ['#11223344'],
    role: 'textbox',
  },
  DateRangePicker: {
    ...dateRow(DateRangePicker, '2026-04-03/2026-06-10', '2026-05-03/2026-06-10'),
    start: { start: '2026-04-03', end: '2026-06-10' },
  },
};

const valuesIn = (data) => data.getAll('it').map((one) => one.name ?? one);
const submitted = () => valuesIn(new FormData(document.forms[0]));
const press = (name) => userEvent.click(page.getByRole('button', { name, exact: true }));
const buttons = (
  <>
    <Button type="submit">Send</Button>
    <Button type="reset">Reset</Button>
  </>
);
const field = (control, props) => (
  <Field name="it" {...props}>
    <FieldLabel>It</FieldLabel>
    {control}
    <FieldError />
  </Field>
);

const shown = () => shownValues(getSlot('field-root'));

describe.each(Object.entries(controls))('%s', (_name, { ui, prop = 'value', start, keys, initial, changed, role }) => {
  const [defaultProp, handler] =
    prop === 'value' ? ['defaultValue', 'onValueChange'] : ['defaultChecked', 'onCheckedChange'];
  const ref = createRef();
  const uncontrolled = (props) => ui({ ref, [defaultProp]: start, ...props });

  async function change() {
    expect(submitted()).toEqual(initial);
    ref.current.focus();
    await userEvent.keyboard(keys);
    await expect.poll(submitted).toEqual(changed);
  }

  test('a failed React Hook Form submit focuses the visible control', async () => {
    function Hooked() {
      const { control, handleSubmit } = useForm({ defaultValues: { it: start } });
      return (
        <form onSubmit={handleSubmit(() => {})}>
          <Controller
            name="it"
            control={control}
            rules={{ validate: () => 'Wrong' }}
            render={({ field: { ref, value, onChange } }) => field(ui({ ref, [prop]: value, [handler]: onChange }))}
          />
          {buttons}
        </form>
      );
    }
    render(<Hooked />);
    await press('Send');
    await expect.element(page.getByRole(role).first()).toHaveFocus();
  });

  test('a reset restores the value, clears the error, and calls no handler', async () => {
    const onChange = vi.fn();
    render(
      <Form>
        {field(uncontrolled({ [handler]: onChange }), { validate: () => 'Wrong' })}
        {buttons}
      </Form>,
    );
    const before = shown();
    await change();
    await press('Send');
    await expect.element(page.getByRole('alert')).toHaveTextContent('Wrong');
    onChange.mockClear();
    await press('Reset');
    await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
    expect([submitted(), shown()]).toEqual([initial, before]);
    expect(getSlot('field-root').matches('[data-dirty], [data-touched], [data-invalid], [data-valid]')).toBe(false);
    expect(onChange).not.toHaveBeenCalled();
    await change();
    await expect.element(getSlot('field-root')).toHaveAttribute('data-dirty');
  });

  test('the reset after an action restores the value, and keeps the error that it returned', async () => {
    function WithAction() {
      const [errors, action] = useActionState(async (_last, data) => ({ it: `Got ${valuesIn(data)}.` }), {});
      return (
        <Form action={action} errors={errors}>
          {field(uncontrolled())}
          {buttons}
        </Form>
      );
    }
    render(<WithAction />);
    const before = shown();
    await change();
    await press('Send');
    await expect.poll(() => [submitted(), shown()]).toEqual([initial, before]);
    await settle();
    expect(getSlot('field-error').textContent).toBe(`Got ${changed}.`);
  });

  test('it follows the form that it names, unless the reset is prevented', async () => {
    render(
      <>
        <form id="owner" />
        {field(uncontrolled({ form: 'owner' }))}
      </>,
    );
    const before = shown();
    await change();
    document.forms[0].addEventListener('reset', (event) => event.preventDefault(), { once: true });
    document.forms[0].reset();
    await frame();
    expect(submitted()).toEqual(changed);
    document.forms[0].reset();
    await expect.poll(() => [submitted(), shown()]).toEqual([initial, before]);
  });

  test('a controlled value outlives a reset, in the submitted data too', async () => {
    function Controlled() {
      const [value, setValue] = useState(start);
      return ui({ ref, [prop]: value, [handler]: (next) => setValue(next) });
    }
    render(<form>{field(<Controlled />)}</form>);
    await change();
    const before = shown();
    document.forms[0].reset();
    expect([submitted(), shown()]).toEqual([changed, before]);
    await frame();
    expect([submitted(), shown()]).toEqual([changed, before]);
  });

  test('a reset is done when reset() returns, in a handler that stops the event too', async () => {
    let after;
    function clear({ currentTarget: { form } }) {
      form.reset();
      after = [submitted(), shown()];
    }
    render(
      <form onReset={(event) => event.stopPropagation()}>
        {field(uncontrolled())}
        <Button onClick={clear}>Clear</Button>
      </form>,
    );
    const before = shown();
    await change();
    await press('Clear');
    expect(after).toEqual([initial, before]);
  });

  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('a submit straight after a reset in %s sends the default', async (_where, useSomeEffect) => {
    const sent = [];
    let atOnce;
    function Clearing() {
      useSomeEffect(() => {
        document.forms[0].reset();
        atOnce = submitted();
        document.forms[0].requestSubmit();
      }, []);
      return null;
    }
    const form = (child) => (
      <Form onFormSubmit={({ it }) => sent.push([it, submitted()])}>
        {field(uncontrolled())}
        {child}
      </Form>
    );
    const { rerender } = render(form());
    document.forms[0].requestSubmit();
    await change();
    rerender(form(<Clearing />));
    await expect.poll(() => sent).toEqual([sent[0], sent[0]]);
    if (typeof start !== 'object') expect(atOnce).toEqual(initial);
  });

  test('after a reset it follows its default, until it is changed', async () => {
    let next;
    const form = (value) => (
      <form>{field(uncontrolled({ [defaultProp]: value, [handler]: (to) => (next = to) }))}</form>
    );
    const { rerender } = render(form(start));
    await change();
    const other = next;
    document.forms[0].reset();
    rerender(form(other));
    await expect.poll(submitted).toEqual(changed);
    rerender(form(start));
    await expect.poll(submitted).toEqual(initial);
    ref.current.blur();
    await change();
    rerender(form(structuredClone(start)));
    expect(submitted()).toEqual(changed);
  });

  test('a reset reaches it in a popup of its Form', async () => {
    const sent = [];
    render(<Form onFormSubmit={({ it }) => sent.push(it)}>{createPortal(field(uncontrolled()), addContainer())}</Form>);
    const before = shown();
    document.forms[0].requestSubmit();
    ref.current.focus();
    await userEvent.keyboard(keys);
    document.forms[0].requestSubmit();
    expect(sent[1]).not.toEqual(sent[0]);
    document.forms[0].reset();
    document.forms[0].requestSubmit();
    expect([sent[2], shown()]).toEqual([sent[0], before]);
  });

  test('a reset reaches it when it joins the form later', async () => {
    const host = document.createElement('div');
    render(field(uncontrolled()), { container: host });
    // A shadow root has no listener from another test.
    const form = addContainer().attachShadow({ mode: 'open' }).appendChild(document.createElement('form'));
    form.append(host);
    ref.current.focus();
    // Base UI's arrow keys pass over radios that were first rendered out of the document.
    if (role === 'radio') page.getByRole(role).last().element().click();
    else await userEvent.keyboard(keys);
    await expect.poll(() => valuesIn(new FormData(form))).toEqual(changed);
    form.reset();
    expect(valuesIn(new FormData(form))).toEqual(initial);
  });

  test('a reset from its own change handler has the last word', async () => {
    const reset = vi.fn(() => document.forms[0].reset());
    render(<form>{field(uncontrolled({ [handler]: reset }))}</form>);
    const before = shown();
    ref.current.focus();
    await userEvent.keyboard(keys);
    ref.current.blur();
    await expect.poll(() => [reset.mock.calls.length > 0, submitted(), shown()]).toEqual([true, initial, before]);
  });

  test('null is an empty value, and an empty default', async () => {
    const form = (props) => <form key={Object.keys(props)[0]}>{field(ui({ [handler]: () => {}, ...props }))}</form>;
    const { rerender } = render(form({}));
    const empty = [submitted(), shown()];
    rerender(form({ [defaultProp]: null }));
    document.forms[0].reset();
    expect([submitted(), shown()]).toEqual(empty);
    for (const value of [null, start, null]) {
      rerender(form({ [prop]: value }));
      await expect.poll(submitted).toEqual(value === null ? empty[0] : initial);
    }
    await expect.poll(shown).toEqual(empty[1]);
  });

  test('in forced colours its focus ring shows', async () => {
    await emulate({ 'forced-colors': 'active' });
    render(field(uncontrolled()));
    await userEvent.keyboard('{Shift}');
    ref.current.focus({ focusVisible: true });
    const ringed = [...getSlot('field-root').querySelectorAll('.lq')].filter(
      (one) => css(one, 'outline-style') === 'solid' && css(one, 'outline-width') === '2px',
    );
    expect(ringed).toHaveLength(1);
    expect(parseFloat(css(ringed[0], 'border-top-width'))).toBeGreaterThan(0);
  });
});

test('a reset goes to the latest default, and a new default alone changes nothing', async () => {
  const slider = (value) => (
    <form>
      <Slider name="it" defaultValue={value} />
    </form>
  );
  const { rerender } = render(slider(10));
  rerender(slider(30));
  expect(submitted()).toEqual(['10']);
  document.forms[0].reset();
  await expect.poll(submitted).toEqual(['30']);
});

test('in forced colours a checked control differs from an unchecked one, and its mark from its box', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(
    [false, true].map((on) => (
      <div key={on}>
        <Checkbox checked={on} />
        <Switch checked={on} />
        <RadioGroup value={on}>
          <Radio value={true} />
        </RadioGroup>
      </div>
    )),
  );
  for (const [name, mark, paint] of [
    ['checkbox', 'indicator', 'color'],
    ['switch', 'thumb', 'background-color'],
    ['radio', 'indicator', 'border-top-color'],
  ]) {
    const [off, on] = allSlots(`${name}-root`).map((one) => css(one, 'background-color'));
    expect(on, name).not.toBe(off);
    expect(css(allSlots(`${name}-${mark}`).at(-1), paint), name).not.toBe(on);
  }
});

test('null presses no toggle', async () => {
  const toggles = (value) => (
    <>
      <Toggle pressed={value && true} />
      <Toggle defaultPressed={null} />
      {[{ value }, { defaultValue: null }].map((props, index) => (
        <ToggleGroup key={index} {...props}>
          <Toggle value="a" />
        </ToggleGroup>
      ))}
    </>
  );
  const pressed = () => allSlots('toggle-root').map((one) => one.ariaPressed === 'true');
  const { rerender } = render(toggles(null));
  expect(allSlots('toggle-root').map((one) => one.ariaPressed)).toEqual(Array(4).fill('false'));
  rerender(toggles(['a']));
  expect(pressed()).toEqual([true, false, true, false]);
  rerender(toggles(null));
  expect(pressed()).not.toContain(true);
});

test('in print a choice that is on keeps its fill, and one that is off has none', async () => {
  await emulatePrint();
  render(
    [false, true].map((on) => (
      <div key={on}>
        <Checkbox checked={on} />
        <Switch checked={on} />
        <Toggle pressed={on} />
        <RadioGroup value={on}>
          <Radio value={true} />
        </RadioGroup>
      </div>
    )),
  );
  for (const name of ['checkbox', 'switch', 'toggle', 'radio']) {
    const [off, on] = allSlots(`${name}-root`);
    const filled = (one) => css(one, 'background-color') !== colorOf('transparent');
    expect([filled(off), filled(on), css(on, 'print-color-adjust')], name).toEqual([false, true, 'exact']);
  }
});

describe('the boxes of text controls', () => {
  const all = ({ size, ...props } = {}) => (
    <>
      <Input size={size} {...props} />
      <InputGroup size={size}>
        <InputGroupInput {...props} />
        <InputGroupButton>Go</InputGroupButton>
      </InputGroup>
      <Textarea rows={1} size={size} {...props} />
      <NumberField size={size} {...props} />
      <OTPField length={1} size={size} {...props} />
      <Select items={['a']} {...props}>
        <SelectTrigger size={size} />
      </Select>
      <Combobox items={['a']} multiple defaultValue={['a']} {...props}>
        <ComboboxInput size={size} />
      </Combobox>
      <Autocomplete items={[]} {...props}>
        <AutocompleteInput size={size} />
      </Autocomplete>
      <DatePicker aria-label="Due" size={size} {...props} />
    </>
  );
  const boxes = () => [
    ...['input-root', 'input-group-root', 'textarea-root', 'number-field-group', 'otp-field-input'].map(getSlot),
    ...['select-trigger', 'combobox-input-group', 'autocomplete-input-group', 'date-picker-root'].map(getSlot),
  ];
  const inputs = () => boxes().map((one) => one.querySelector('[role="spinbutton"], input:not([aria-hidden])') ?? one);
  const distinct = (elements, property) => [...new Set(elements.map((one) => css(one, property)))];

  test.each([
    ['sm', '32px'],
    ['md', '36px'],
    ['lg', '40px'],
  ])('are %s: %s tall', (size, height) => {
    render(all({ size }));
    expect(distinct(boxes(), 'height')).toEqual([height]);
  });

  test('look alike when disabled, read-only and invalid', async () => {
    const { rerender } = render(all({ disabled: true }));
    expect(distinct(boxes(), 'opacity')).toEqual(['0.5']);
    rerender(all({ readOnly: true }));
    expect(distinct(boxes(), 'background-color')).toEqual([colorOf('var(--color-muted)')]);
    rerender(
      all().props.children.map((control, index) => (
        <Field key={index} invalid>
          {control}
        </Field>
      )),
    );
    expect(distinct(boxes(), 'border-top-color')).toEqual([textColorOf('destructive')]);
  });

  test('follow the input’s variables, and their own first', () => {
    render(<div style={{ '--input-radius': '3px', '--textarea-radius': '9px' }}>{all()}</div>);
    expect(boxes().map((one) => css(one, 'border-top-left-radius'))).toEqual([
      '3px',
      '3px',
      '9px',
      ...Array(6).fill('3px'),
    ]);
  });

  test('keep their whole focus ring in a container that clips', () => {
    render(<div style={{ overflow: 'hidden' }}>{all()}</div>);
    inputs().forEach((input, index) => {
      input.focus({ focusVisible: true });
      expect([css(boxes()[index], 'outline-style'), ringClippers(boxes()[index])]).toEqual(['solid', []]);
    });
  });

  test.each(['light', 'dark'])('are one colour when autofilled, with their own text colour, in %s', async (scheme) => {
    render(
      <Theme colorScheme={scheme} style={{ width: 300, '--input-color': 'rgb(200, 0, 100)' }}>
        {all()}
      </Theme>,
    );
    const typed = boxes().filter((_one, index) => inputs()[index].matches('input, textarea'));
    const plain = await pixelsOf(getSlot('theme-root'));
    await forceAutofill();
    const filled = await pixelsOf(getSlot('theme-root'));
    for (const one of typed) {
      const { left, top, width, height } = box(one);
      const [edge, middle] = [4, width / 2].map((x) => filled(left + x, top + height / 2));
      expect(middle, one.dataset.slot).toEqual(edge);
      expect(edge, one.dataset.slot).not.toEqual(plain(left + 4, top + height / 2));
      expect(css(inputs()[boxes().indexOf(one)], '-webkit-text-fill-color')).toBe('rgb(200, 0, 100)');
    }
  });

  test.each([
    ['a grid', { display: 'grid', gridTemplateColumns: '1fr 1fr' }, {}],
    ['a narrow grid', { display: 'grid', gridTemplateColumns: '3fr 7fr' }, {}],
    ['a row', { display: 'flex' }, { flex: 1 }],
    ['a row that leaves the width to them', { display: 'flex' }, {}],
  ])('keep their width with one long word, in %s', async (_name, outer, inner) => {
    render(
      all().props.children.map((control, index) => (
        <div key={index} style={{ ...outer, width: 500 }}>
          <div style={inner}>{control}</div>
          <div style={inner}>Beside</div>
        </div>
      )),
    );
    const widths = () => boxes().map((one) => box(one).width);
    const before = widths();
    if (outer.display === 'grid') expect(before[2], 'a textarea fits its column').toBe(before[0]);
    expect(before[2], 'a textarea has room for text').toBeGreaterThan(100);
    for (const input of inputs().filter((one) => one.matches('input, textarea'))) {
      input.focus();
      document.execCommand('insertText', false, '7'.repeat(300));
    }
    await frame();
    expect(widths()).toEqual(before);
    expect(box(getSlot('textarea-root')).height).toBeGreaterThan(72);
  });

  test('have 16px text on a touch screen', async () => {
    render(all({ size: 'sm' }));
    expect(distinct(inputs(), 'font-size')).toEqual(['14px']);
    emulateTouchScreen();
    await expect.poll(() => distinct(inputs(), 'font-size')).toEqual(['16px']);
  });
});
