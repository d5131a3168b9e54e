const keep = (from: string, names: string): string => `import { ${names} } from '${from}'; console.log(${names});`;

const css = (...files: string[]): string => files.map((file) => `import '${file}';`).join('');

const mantineCss = (names: string): string =>
  css(...`baseline default-css-variables global ${names}`.split(' ').map((name) => `@mantine/core/styles/${name}.css`));

function baseParts(name: string, folder: string, parts: string): string {
  const used = parts.split(' ').map((part) => `${name}.${part}`);
  return `import { ${name} } from '@base-ui/react/${folder}'; console.log(${used});`;
}

const radixCss = css('@radix-ui/themes/styles.css');

/** What each app imports, by case and kit. Each kit has the provider and the least CSS that its docs ask for. */
export const sizeCases = {
  button: {
    lacquer: keep('lacquer-ui', 'Button'),
    base: keep('@base-ui/react/button', 'Button'),
    radix: radixCss + keep('@radix-ui/themes', 'Theme, Button'),
    mantine: mantineCss('UnstyledButton Loader Button') + keep('@mantine/core', 'MantineProvider, Button'),
    mui: keep('@mui/material', 'Button'),
  },
  five: {
    lacquer: keep(
      'lacquer-ui',
      `Button, Tooltip, TooltipTrigger, TooltipContent, Dialog, DialogTrigger, DialogContent, DialogTitle, DialogDescription,
       DialogClose, Menu, MenuTrigger, MenuContent, MenuItem, ScrollArea`,
    ),
    // The same parts that ours render.
    base: [
      keep('@base-ui/react/button', 'Button'),
      baseParts('Tooltip', 'tooltip', 'Root Trigger Portal Positioner Popup Arrow Viewport'),
      baseParts('Dialog', 'dialog', 'Root Trigger Portal Backdrop Viewport Popup Title Description Close'),
      baseParts('Menu', 'menu', 'Root Trigger Portal Backdrop Positioner Popup Arrow Item'),
      baseParts('ScrollArea', 'scroll-area', 'Root Viewport Content Scrollbar Thumb Corner'),
    ].join(''),
    radix:
      radixCss +
      `import { Theme, Button, Tooltip, Dialog as D, DropdownMenu as M, ScrollArea } from '@radix-ui/themes';
       console.log(Theme, Button, Tooltip, ScrollArea, D.Root, D.Trigger, D.Content, D.Title, D.Description, D.Close,
         M.Root, M.Trigger, M.Content, M.Item);`,
    mantine:
      mantineCss(
        'ScrollArea UnstyledButton VisuallyHidden Paper Popover CloseButton Loader Overlay ModalBase Button Menu Modal Tooltip',
      ) + keep('@mantine/core', 'MantineProvider, Button, Tooltip, Modal, Menu, ScrollArea'),
    // MUI has no scroll area.
    mui: keep('@mui/material', 'Button, Tooltip, Dialog, DialogTitle, DialogContentText, Menu, MenuItem'),
  },
  stylesheet: {
    lacquer: css('../dist/styles.css'),
    radix: radixCss,
    mantine: css('@mantine/core/styles.css'),
  },
};

/** The limits that CI holds. `five` is a multiple of bare Base UI; the others are bytes. */
export const sizeLimits = { button: 7500, five: 1.24, stylesheet: 30_000 };
