import * as R from '@radix-ui/themes';
import '@radix-ui/themes/styles.css';
import type { Kit } from './kit.ts';

export default {
  provide: (children) => <R.Theme>{children}</R.Theme>,
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <R.Tooltip key={label} content="Help">
          <R.Button>{label}</R.Button>
        </R.Tooltip>
      )),
    menu: (labels) => (
      <R.DropdownMenu.Root>
        <R.DropdownMenu.Trigger>
          <R.Button>Open</R.Button>
        </R.DropdownMenu.Trigger>
        <R.DropdownMenu.Content>
          {labels.map((label) => (
            <R.DropdownMenu.Item key={label}>{label}</R.DropdownMenu.Item>
          ))}
        </R.DropdownMenu.Content>
      </R.DropdownMenu.Root>
    ),
    dialog: () => (
      <R.Dialog.Root>
        <R.Dialog.Trigger>
          <R.Button>Open</R.Button>
        </R.Dialog.Trigger>
        <R.Dialog.Content>
          <R.Dialog.Title>Title</R.Dialog.Title>
          <R.Dialog.Description>Text</R.Dialog.Description>
          <R.Dialog.Close>
            <R.Button>Close</R.Button>
          </R.Dialog.Close>
        </R.Dialog.Content>
      </R.Dialog.Root>
    ),
    // Radix Themes has no field component, so this form has no validation behind it.
    form: (labels) => (
      <form>
        {labels.map((label) => (
          <div key={label}>
            <R.Text as="label">
              {label}
              <R.TextField.Root name={label} />
            </R.Text>
            <R.Text as="p">Help</R.Text>
          </div>
        ))}
      </form>
    ),
  },
} satisfies Kit;
