import * as R from '@radix-ui/themes';
import '@radix-ui/themes/styles.css';
import { choices, type Kit } from './kit.ts';

export default {
  provide: (children) => <R.Theme>{children}</R.Theme>,
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <R.Tooltip key={label} content="Help">
          <R.Button>{label}</R.Button>
        </R.Tooltip>
      )),
    rows: (labels) =>
      labels.map((label) => (
        <div key={label}>
          <R.Checkbox aria-label={label} />
          <R.Select.Root defaultValue="Open">
            <R.Select.Trigger aria-label="Status" />
            <R.Select.Content>
              {choices.map((choice) => (
                <R.Select.Item key={choice} value={choice}>
                  {choice}
                </R.Select.Item>
              ))}
            </R.Select.Content>
          </R.Select.Root>
          <R.Tooltip content="Help">
            <R.Button>{label}</R.Button>
          </R.Tooltip>
          <R.DropdownMenu.Root>
            <R.DropdownMenu.Trigger>
              <R.Button>More</R.Button>
            </R.DropdownMenu.Trigger>
            <R.DropdownMenu.Content>
              {choices.map((choice) => (
                <R.DropdownMenu.Item key={choice}>{choice}</R.DropdownMenu.Item>
              ))}
            </R.DropdownMenu.Content>
          </R.DropdownMenu.Root>
        </div>
      )),
    page: (labels) => (
      <R.Table.Root>
        <R.Table.Body>
          {labels.map((label) => (
            <R.Table.Row key={label}>
              <R.Table.Cell>{label}</R.Table.Cell>
              <R.Table.Cell>Text</R.Table.Cell>
              <R.Table.Cell>42</R.Table.Cell>
              <R.Table.Cell>
                <R.Link href="#item">Link</R.Link>
              </R.Table.Cell>
              <R.Table.Cell>
                <R.Badge>New</R.Badge>
              </R.Table.Cell>
              <R.Table.Cell>
                <R.Button>Edit</R.Button>
              </R.Table.Cell>
            </R.Table.Row>
          ))}
        </R.Table.Body>
      </R.Table.Root>
    ),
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
