import {
  Autocomplete,
  AutocompleteContent,
  AutocompleteInput,
  Checkbox,
  CheckboxCard,
  CheckboxGroup,
  Combobox,
  ComboboxContent,
  ComboboxInput,
  FieldItem,
  FieldLabel,
  FileUpload,
  Input,
  InputGroup,
  InputGroupInput,
  InputGroupAddon,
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
} from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { DateField, DatePicker, DateRangePicker, DateTimeField, DateTimePicker, TimeField } from 'lacquer-ui/date';
import { pasteFiles } from '../../support/files.ts';
import { countries } from '../../support/lists.tsx';

const options = (Choice, values) =>
  values.map((value) => (
    <FieldItem key={value}>
      <Choice value={value} />
      <FieldLabel>{value}</FieldLabel>
    </FieldItem>
  ));

const cards = (Card, values) =>
  values.map((value) => (
    <Card key={value} value={value}>
      {value}
    </Card>
  ));

const ticket = new File(['1'], 'ticket.pdf');

const select = ({ onBlur, ...props }) => (
  <Select items={countries} {...props}>
    <SelectTrigger placeholder="Choose" onBlur={onBlur} />
    <SelectContent />
  </Select>
);

const combobox = ({ onBlur, ...props }) => (
  <Combobox items={countries} {...props}>
    <ComboboxInput onBlur={onBlur} />
    <ComboboxContent />
  </Combobox>
);

/**
 * Every control, by field name. From the element of `role` that a failed submit focuses, `keys` take
 * it from `empty` to `value`; a pair of keys and a name waits until that option is highlighted, and a function is called. `data`
 * is what it then adds to FormData, if not the value as text. Those without `required` are `unconstrained`.
 */
export const controls = Object.entries({
  name: { ui: (props) => <Input {...props} />, role: 'textbox', empty: '', keys: ['Ada'], value: 'Ada' },
  site: {
    ui: (props) => (
      <InputGroup>
        <InputGroupAddon>https://</InputGroupAddon>
        <InputGroupInput {...props} />
      </InputGroup>
    ),
    role: 'textbox',
    empty: '',
    keys: ['a.org'],
    value: 'a.org',
  },
  notes: { ui: (props) => <Textarea {...props} />, role: 'textbox', empty: '', keys: ['a{Enter}b'], value: 'a\nb' },
  guests: { ui: (props) => <NumberField {...props} />, role: 'textbox', empty: null, keys: ['1200'], value: 1200 },
  code: {
    ui: (props) => <OTPField length={4} {...props} />,
    role: 'textbox',
    empty: '',
    keys: ['0412'],
    value: '0412',
  },
  terms: {
    ui: (props) => <Checkbox {...props} />,
    role: 'checkbox',
    empty: false,
    keys: [' '],
    value: true,
    data: ['on'],
  },
  meals: {
    ui: (props) => <CheckboxGroup {...props}>{options(Checkbox, ['lunch', 'dinner'])}</CheckboxGroup>,
    role: 'checkbox',
    unconstrained: true,
    empty: [],
    keys: [' {Tab} '],
    value: ['lunch', 'dinner'],
  },
  seat: {
    ui: (props) => <RadioGroup {...props}>{options(Radio, ['aisle', 'window'])}</RadioGroup>,
    role: 'radio',
    empty: null,
    keys: ['{ArrowDown}'],
    value: 'window',
  },
  alerts: {
    ui: (props) => <Switch {...props} />,
    role: 'switch',
    empty: false,
    keys: [' '],
    value: true,
    data: ['on'],
  },
  comfort: {
    ui: (props) => <Slider {...props} />,
    role: 'slider',
    unconstrained: true,
    empty: 0,
    keys: ['{PageUp}'],
    value: 10,
  },
  budget: {
    ui: (props) => <Slider {...props} />,
    role: 'slider',
    unconstrained: true,
    empty: [0, 100],
    keys: ['{PageUp}{Tab}{PageDown}'],
    value: [10, 90],
  },
  origin: {
    ui: select,
    role: 'combobox',
    empty: null,
    keys: [['{ArrowDown}', 'Germany'], ['{ArrowDown}', 'France'], '{Enter}'],
    value: 'fr',
  },
  destination: {
    ui: combobox,
    role: 'combobox',
    empty: null,
    keys: ['jap', ['{ArrowDown}', 'Japan'], '{Enter}'],
    value: 'jp',
  },
  stops: {
    ui: (props) => combobox({ multiple: true, ...props }),
    role: 'combobox',
    empty: [],
    keys: [['{ArrowDown}', 'Germany'], '{Enter}', ['{ArrowDown}', 'France'], '{Enter}{Escape}'],
    value: ['de', 'fr'],
  },
  purpose: {
    ui: ({ onBlur, ...props }) => (
      <Autocomplete items={['Business', 'Holiday']} {...props}>
        <AutocompleteInput onBlur={onBlur} />
        <AutocompleteContent />
      </Autocomplete>
    ),
    role: 'combobox',
    empty: '',
    keys: ['ho', ['{ArrowDown}', 'Holiday'], '{Enter}'],
    value: 'Holiday',
  },
  password: { ui: (props) => <PasswordInput {...props} />, role: 'textbox', empty: '', keys: ['pw'], value: 'pw' },
  query: { ui: (props) => <SearchInput {...props} />, role: 'searchbox', empty: '', keys: ['q'], value: 'q' },
  tags: {
    ui: (props) => <TagsInput {...props} />,
    role: 'textbox',
    empty: [],
    keys: ['a,b{Enter}'],
    value: ['a', 'b'],
  },
  cabin: {
    ui: (props) => <SegmentedControl items={['first', 'second']} {...props} />,
    role: 'radio',
    empty: null,
    keys: [' '],
    value: 'first',
  },
  fare: {
    ui: (props) => <RadioGroup {...props}>{cards(RadioCard, ['saver', 'flex'])}</RadioGroup>,
    role: 'radio',
    empty: null,
    keys: ['{ArrowDown}'],
    value: 'flex',
  },
  extras: {
    ui: (props) => <CheckboxGroup {...props}>{cards(CheckboxCard, ['bag'])}</CheckboxGroup>,
    role: 'checkbox',
    unconstrained: true,
    empty: [],
    keys: [' '],
    value: ['bag'],
  },
  stars: { ui: (props) => <Rating {...props} />, role: 'radio', empty: null, keys: ['{ArrowRight}'], value: 2 },
  ticket: {
    ui: (props) => <FileUpload {...props} />,
    role: 'button',
    empty: [],
    keys: [() => pasteFiles(ticket)],
    value: [ticket],
    data: [ticket],
  },
  born: {
    ui: (props) => <DateField {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['12101985'],
    value: '1985-12-10',
  },
  arrival: {
    ui: (props) => <TimeField {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['0230p'],
    value: '14:30',
  },
  due: {
    ui: (props) => <DatePicker {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['03012026'],
    value: '2026-03-01',
  },
  reminder: {
    ui: (props) => <DateTimeField {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['03012026245p'],
    value: '2026-03-01T14:45',
  },
  departure: {
    ui: (props) => <DateTimePicker timeZone="Asia/Tokyo" {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['04032026930a'],
    value: '2026-04-03T09:30:00+09:00',
  },
  tint: { ui: (props) => <ColorPicker {...props} />, role: 'textbox', empty: null, keys: ['teal'], value: '#008080' },
  trip: {
    ui: (props) => <DateRangePicker {...props} />,
    role: 'spinbutton',
    empty: null,
    keys: ['0403202604102026'],
    value: { start: '2026-04-03', end: '2026-04-10' },
    data: ['2026-04-03/2026-04-10'],
  },
}).map(([name, control]) => ({
  name,
  label: name[0].toUpperCase() + name.slice(1),
  data: [control.value].flat().map(String),
  ...control,
}));

/** The `empty` or the `value` of every control, by name. */
export const valuesOf = (key) => Object.fromEntries(controls.map((control) => [control.name, control[key]]));
