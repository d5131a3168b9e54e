import * as M from '@mui/material';
import type { Kit } from './kit.ts';
import { Opener } from './Opener.tsx';

export default {
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <M.Tooltip key={label} title="Help">
          <M.Button>{label}</M.Button>
        </M.Tooltip>
      )),
    menu: (labels) => {
      const items = labels.map((label) => <M.MenuItem key={label}>{label}</M.MenuItem>);
      return (
        <Opener Button={M.Button}>
          {(anchor, close) => (
            <M.Menu open={Boolean(anchor)} anchorEl={anchor} onClose={close}>
              {items}
            </M.Menu>
          )}
        </Opener>
      );
    },
    dialog: () => (
      <Opener Button={M.Button}>
        {(anchor, close) => (
          <M.Dialog open={Boolean(anchor)} onClose={close}>
            <M.DialogTitle>Title</M.DialogTitle>
            <M.DialogContentText>Text</M.DialogContentText>
            <M.Button onClick={close}>Close</M.Button>
          </M.Dialog>
        )}
      </Opener>
    ),
    form: (labels) => (
      <form>
        {labels.map((label) => (
          <M.TextField key={label} name={label} label={label} helperText="Help" />
        ))}
      </form>
    ),
  },
} satisfies Kit;
