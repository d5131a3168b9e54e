import { Button, Dialog, Field, Form, Input, Menu, Tooltip } from '@base-ui/react';
import type { Kit } from './kit.ts';

// Bare: not one line of CSS.
export default {
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <Tooltip.Root key={label}>
          <Tooltip.Trigger render={<Button />}>{label}</Tooltip.Trigger>
          <Tooltip.Portal>
            <Tooltip.Positioner>
              <Tooltip.Popup>Help</Tooltip.Popup>
            </Tooltip.Positioner>
          </Tooltip.Portal>
        </Tooltip.Root>
      )),
    buttons: (labels) => labels.map((label) => <Button key={label}>{label}</Button>),
    menu: (labels) => (
      <Menu.Root>
        <Menu.Trigger>Open</Menu.Trigger>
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
    ),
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
