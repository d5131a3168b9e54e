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
import type { Kit } from './kit.ts';
import { Opener } from './Opener.tsx';

export default {
  provide: (children) => <M.MantineProvider>{children}</M.MantineProvider>,
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <M.Tooltip key={label} label="Help">
          <M.Button>{label}</M.Button>
        </M.Tooltip>
      )),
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
