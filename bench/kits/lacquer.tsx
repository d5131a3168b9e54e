import * as L from 'lacquer-ui';
import type { ReactNode } from 'react';
import type { Kit } from './kit.ts';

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
