import * as M from '@mantine/core';
import '@mantine/core/styles/baseline.css';
import '@mantine/core/styles/default-css-variables.css';
import '@mantine/core/styles/global.css';
import '@mantine/core/styles/ScrollArea.css';
import '@mantine/core/styles/UnstyledButton.css';
import '@mantine/core/styles/VisuallyHidden.css';
import '@mantine/core/styles/Paper.css';
import '@mantine/core/styles/Popover.css';
import '@mantine/core/styles/CloseButton.css';
import '@mantine/core/styles/Loader.css';
import '@mantine/core/styles/Overlay.css';
import '@mantine/core/styles/ModalBase.css';
import '@mantine/core/styles/Input.css';
import '@mantine/core/styles/Button.css';
import '@mantine/core/styles/Menu.css';
import '@mantine/core/styles/Modal.css';
import '@mantine/core/styles/Tooltip.css';
import '@mantine/core/styles/InlineInput.css';
import '@mantine/core/styles/Checkbox.css';
import '@mantine/core/styles/Combobox.css';
import '@mantine/core/styles/Table.css';
import '@mantine/core/styles/Text.css';
import '@mantine/core/styles/Anchor.css';
import '@mantine/core/styles/Badge.css';
import { choices, type Kit } from './kit.ts';
import { Opener } from './Opener.tsx';

export default {
  provide: (children) => <M.MantineProvider>{children}</M.MantineProvider>,
  setDark: (isDark) => document.documentElement.setAttribute('data-mantine-color-scheme', isDark ? 'dark' : 'light'),
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <M.Tooltip key={label} label="Help">
          <M.Button>{label}</M.Button>
        </M.Tooltip>
      )),
    rows: (labels) =>
      labels.map((label) => (
        <div key={label}>
          <M.Checkbox aria-label={label} />
          <M.Select aria-label="Status" data={choices} defaultValue="Open" />
          <M.Tooltip label="Help">
            <M.Button>{label}</M.Button>
          </M.Tooltip>
          <M.Menu>
            <M.Menu.Target>
              <M.Button>More</M.Button>
            </M.Menu.Target>
            <M.Menu.Dropdown>
              {choices.map((choice) => (
                <M.Menu.Item key={choice}>{choice}</M.Menu.Item>
              ))}
            </M.Menu.Dropdown>
          </M.Menu>
        </div>
      )),
    page: (labels) => (
      <M.Table>
        <M.Table.Tbody>
          {labels.map((label) => (
            <M.Table.Tr key={label}>
              <M.Table.Td>{label}</M.Table.Td>
              <M.Table.Td>Text</M.Table.Td>
              <M.Table.Td>42</M.Table.Td>
              <M.Table.Td>
                <M.Anchor href="#item">Link</M.Anchor>
              </M.Table.Td>
              <M.Table.Td>
                <M.Badge>New</M.Badge>
              </M.Table.Td>
              <M.Table.Td>
                <M.Button>Edit</M.Button>
              </M.Table.Td>
            </M.Table.Tr>
          ))}
        </M.Table.Tbody>
      </M.Table>
    ),
    menu: (labels) => (
      <M.Menu>
        <M.Menu.Target>
          <M.Button>Open</M.Button>
        </M.Menu.Target>
        <M.Menu.Dropdown>
          {labels.map((label) => (
            <M.Menu.Item key={label}>{label}</M.Menu.Item>
          ))}
        </M.Menu.Dropdown>
      </M.Menu>
    ),
    dialog: () => (
      <Opener Button={M.Button}>
        {(anchor, close) => (
          <M.Modal opened={Boolean(anchor)} onClose={close} title="Title">
            Text
          </M.Modal>
        )}
      </Opener>
    ),
    form: (labels) => (
      <form>
        {labels.map((label) => (
          <M.TextInput key={label} name={label} label={label} description="Help" />
        ))}
      </form>
    ),
  },
} satisfies Kit;
