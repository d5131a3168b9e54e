import { Button, Checkbox, Combobox, Dialog, Field, Form, Input, Menu, Select, Tooltip } from '@base-ui/react';
import type { ReactElement } from 'react';
import { choices, type Kit } from './kit.ts';

const tooltip = (label: string): ReactElement => (
  <Tooltip.Root key={label}>
    <Tooltip.Trigger render={<Button />}>{label}</Tooltip.Trigger>
    <Tooltip.Portal>
      <Tooltip.Positioner>
        <Tooltip.Popup>Help</Tooltip.Popup>
      </Tooltip.Positioner>
    </Tooltip.Portal>
  </Tooltip.Root>
);

const menu = (name: string, labels: string[]): ReactElement => (
  <Menu.Root>
    <Menu.Trigger>{name}</Menu.Trigger>
    <Menu.Portal>
      <Menu.Positioner>
        <Menu.Popup>
          {labels.map((label) => (
            <Menu.Item key={label}>{label}</Menu.Item>
          ))}
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  </Menu.Root>
);

// Bare: not one line of CSS.
export default {
  scenes: {
    tooltips: (labels) => labels.map(tooltip),
    rows: (labels) =>
      labels.map((label) => (
        <div key={label}>
          <Checkbox.Root aria-label={label}>
            <Checkbox.Indicator />
          </Checkbox.Root>
          <Select.Root defaultValue="Open">
            <Select.Trigger aria-label="Status">
              <Select.Value />
              <Select.Icon />
            </Select.Trigger>
            <Select.Portal>
              <Select.Positioner>
                <Select.Popup>
                  {choices.map((choice) => (
                    <Select.Item key={choice} value={choice}>
                      <Select.ItemText>{choice}</Select.ItemText>
                    </Select.Item>
                  ))}
                </Select.Popup>
              </Select.Positioner>
            </Select.Portal>
          </Select.Root>
          {tooltip(label)}
          {menu('More', choices)}
        </div>
      )),
    combobox: (labels) => (
      <Combobox.Root items={labels}>
        <Combobox.Input aria-label="Item" />
        <Combobox.Portal>
          <Combobox.Positioner>
            <Combobox.Popup>
              <Combobox.Empty>No results</Combobox.Empty>
              <Combobox.List>
                {(label: string) => (
                  <Combobox.Item key={label} value={label}>
                    {label}
                    <Combobox.ItemIndicator />
                  </Combobox.Item>
                )}
              </Combobox.List>
            </Combobox.Popup>
          </Combobox.Positioner>
        </Combobox.Portal>
      </Combobox.Root>
    ),
    buttons: (labels) => labels.map((label) => <Button key={label}>{label}</Button>),
    menu: (labels) => menu('Open', labels),
    dialog: () => (
      <Dialog.Root>
        <Dialog.Trigger>Open</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Backdrop />
          <Dialog.Viewport>
            <Dialog.Popup>
              <Dialog.Title>Title</Dialog.Title>
              <Dialog.Description>Text</Dialog.Description>
              <Dialog.Close>Close</Dialog.Close>
            </Dialog.Popup>
          </Dialog.Viewport>
        </Dialog.Portal>
      </Dialog.Root>
    ),
    form: (labels) => (
      <Form>
        {labels.map((label) => (
          <Field.Root key={label} name={label}>
            <Field.Label>{label}</Field.Label>
            <Input />
            <Field.Description>Help</Field.Description>
            <Field.Error />
          </Field.Root>
        ))}
      </Form>
    ),
  },
} satisfies Kit;
