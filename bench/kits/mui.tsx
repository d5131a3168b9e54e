import * as M from '@mui/material';
import { choices, type Kit } from './kit.ts';
import { Opener } from './Opener.tsx';

// With variables, a class switches the scheme and nothing renders.
const theme = M.createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: { light: true, dark: true },
});

export default {
  scenes: {
    tooltips: (labels) =>
      labels.map((label) => (
        <M.Tooltip key={label} title="Help">
          <M.Button>{label}</M.Button>
        </M.Tooltip>
      )),
    rows: (labels) =>
      labels.map((label) => (
        <div key={label}>
          <M.Checkbox slotProps={{ input: { 'aria-label': label } }} />
          <M.Select aria-label="Status" defaultValue="Open">
            {choices.map((choice) => (
              <M.MenuItem key={choice} value={choice}>
                {choice}
              </M.MenuItem>
            ))}
          </M.Select>
          <M.Tooltip title="Help">
            <M.Button>{label}</M.Button>
          </M.Tooltip>
          <Opener Button={M.Button}>
            {(anchor, close) => (
              <M.Menu open={Boolean(anchor)} anchorEl={anchor} onClose={close}>
                {choices.map((choice) => (
                  <M.MenuItem key={choice}>{choice}</M.MenuItem>
                ))}
              </M.Menu>
            )}
          </Opener>
        </div>
      )),
    page: (labels) => (
      <M.ThemeProvider theme={theme} defaultMode="light">
        <M.Table>
          <M.TableBody>
            {labels.map((label) => (
              <M.TableRow key={label}>
                <M.TableCell>{label}</M.TableCell>
                <M.TableCell>Text</M.TableCell>
                <M.TableCell>42</M.TableCell>
                <M.TableCell>
                  <M.Link href="#item">Link</M.Link>
                </M.TableCell>
                <M.TableCell>
                  <M.Chip label="New" />
                </M.TableCell>
                <M.TableCell>
                  <M.Button variant="contained">Edit</M.Button>
                </M.TableCell>
              </M.TableRow>
            ))}
          </M.TableBody>
        </M.Table>
      </M.ThemeProvider>
    ),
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
