import * as L from 'lacquer-ui';
import type { ReactNode } from 'react';
import { choices, type Kit } from './kit.ts';

const options = choices.map((value) => ({ value, label: value }));

const fields = (labels: string[]): ReactNode =>
  labels.map((label) => (
    <L.Field key={label} name={label}>
      <L.FieldLabel>{label}</L.FieldLabel>
      <L.Input />
      <L.FieldDescription>Help</L.FieldDescription>
      <L.FieldError />
    </L.Field>
  ));

export default {
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <L.Tooltip key={label}>
          <L.TooltipTrigger render={<L.Button />}>{label}</L.TooltipTrigger>
          <L.TooltipContent>Help</L.TooltipContent>
        </L.Tooltip>
      )),
    hints: (labels) =>
      labels.map((label) => (
        <L.Hint key={label} content="Help">
          <L.Button>{label}</L.Button>
        </L.Hint>
      )),
    rows: (labels) =>
      labels.map((label) => (
        <div key={label}>
          <L.Checkbox aria-label={label} />
          <L.Select items={options} defaultValue="Open">
            <L.SelectTrigger aria-label="Status" />
            <L.SelectContent />
          </L.Select>
          <L.Hint content="Help">
            <L.Button>{label}</L.Button>
          </L.Hint>
          <L.Menu>
            <L.MenuTrigger>More</L.MenuTrigger>
            <L.MenuContent>
              {choices.map((choice) => (
                <L.MenuItem key={choice}>{choice}</L.MenuItem>
              ))}
            </L.MenuContent>
          </L.Menu>
        </div>
      )),
    combobox: (labels) => (
      <L.Combobox items={labels}>
        <L.ComboboxInput aria-label="Item" />
        <L.ComboboxContent />
      </L.Combobox>
    ),
    page: (labels) => (
      <L.Table>
        <L.TableBody>
          {labels.map((label) => (
            <L.TableRow key={label}>
              <L.TableCell>{label}</L.TableCell>
              <L.TableCell>Text</L.TableCell>
              <L.TableCell>42</L.TableCell>
              <L.TableCell>
                <L.Link href="#item">Link</L.Link>
              </L.TableCell>
              <L.TableCell>
                <L.Badge>New</L.Badge>
              </L.TableCell>
              <L.TableCell>
                <L.Button>Edit</L.Button>
              </L.TableCell>
            </L.TableRow>
          ))}
        </L.TableBody>
      </L.Table>
    ),
    delegate: (labels) => (
      <L.TooltipDelegate>
        {labels.map((label) => (
          <L.Button key={label} data-tooltip="Help">
            {label}
          </L.Button>
        ))}
      </L.TooltipDelegate>
    ),
    buttons: (labels) => labels.map((label) => <L.Button key={label}>{label}</L.Button>),
    menu: (labels) => (
      <L.Menu>
        <L.MenuTrigger>Open</L.MenuTrigger>
        <L.MenuContent>
          {labels.map((label) => (
            <L.MenuItem key={label}>{label}</L.MenuItem>
          ))}
        </L.MenuContent>
      </L.Menu>
    ),
    dialog: () => (
      <L.Dialog>
        <L.DialogTrigger>Open</L.DialogTrigger>
        <L.DialogContent>
          <L.DialogTitle>Title</L.DialogTitle>
          <L.DialogDescription>Text</L.DialogDescription>
          <L.DialogClose>Close</L.DialogClose>
        </L.DialogContent>
      </L.Dialog>
    ),
    form: (labels) => <L.Form>{fields(labels)}</L.Form>,
    stackedForm: (labels) => (
      <L.Form>
        <L.Stack>{fields(labels)}</L.Stack>
      </L.Form>
    ),
    table: (labels) => (
      <L.Table>
        <L.TableBody>
          {labels.map((label) => (
            <L.TableRow key={label}>
              <L.TableCell>{label}</L.TableCell>
              <L.TableCell numeric>42</L.TableCell>
            </L.TableRow>
          ))}
        </L.TableBody>
      </L.Table>
    ),
  },
} satisfies Kit;
