import { Combobox } from '@base-ui/react';
import * as L from 'lacquer-ui';
import { DatePicker, DateRangePicker } from 'lacquer-ui/date';
import { useEffect, type ReactNode } from 'react';
import { frame, show } from './page.ts';

const items = [...'ABCDEFGHIJ'].map((label) => ({ value: label, label }));

function Toasts({ open }: { open: boolean }): ReactNode {
  useEffect(() => (open ? void L.toast('Saved') : L.toast.dismiss()), [open]);
  return <L.Toaster />;
}

const popups: Record<string, (open: boolean) => ReactNode> = {
  Tooltip: (open) => (
    <L.Tooltip open={open}>
      <L.TooltipTrigger />
      <L.TooltipContent>A</L.TooltipContent>
    </L.Tooltip>
  ),
  Popover: (open) => (
    <L.Popover open={open}>
      <L.PopoverTrigger />
      <L.PopoverContent>A</L.PopoverContent>
    </L.Popover>
  ),
  PreviewCard: (open) => (
    <L.PreviewCard open={open}>
      <L.PreviewCardTrigger />
      <L.PreviewCardContent>A</L.PreviewCardContent>
    </L.PreviewCard>
  ),
  Menu: (open) => (
    <L.Menu open={open}>
      <L.MenuTrigger />
      <L.MenuContent>
        <L.MenuItem>A</L.MenuItem>
      </L.MenuContent>
    </L.Menu>
  ),
  ContextMenu: (open) => (
    <L.ContextMenu open={open}>
      <L.ContextMenuTrigger />
      <L.ContextMenuContent>
        <L.ContextMenuItem>A</L.ContextMenuItem>
      </L.ContextMenuContent>
    </L.ContextMenu>
  ),
  Menubar: (open) => (
    <L.Menubar>
      <L.MenubarMenu open={open}>
        <L.MenubarTrigger />
        <L.MenubarContent>
          <L.MenubarItem>A</L.MenubarItem>
        </L.MenubarContent>
      </L.MenubarMenu>
    </L.Menubar>
  ),
  NavigationMenu: (open) => (
    <L.NavigationMenu value={open ? 'a' : null}>
      <L.NavigationMenuList>
        <L.NavigationMenuItem value="a">
          <L.NavigationMenuTrigger />
          <L.NavigationMenuContent>A</L.NavigationMenuContent>
        </L.NavigationMenuItem>
      </L.NavigationMenuList>
    </L.NavigationMenu>
  ),
  Dialog: (open) => (
    <L.Dialog open={open}>
      <L.DialogContent>
        <L.DialogBody>A</L.DialogBody>
        <L.DialogCloseIcon />
      </L.DialogContent>
    </L.Dialog>
  ),
  AlertDialog: (open) => (
    <L.AlertDialog open={open}>
      <L.AlertDialogContent>A</L.AlertDialogContent>
    </L.AlertDialog>
  ),
  Sheet: (open) => (
    <L.Sheet open={open}>
      <L.SheetContent>A</L.SheetContent>
    </L.Sheet>
  ),
  Drawer: (open) => (
    <L.Drawer open={open}>
      <L.DrawerContent>A</L.DrawerContent>
    </L.Drawer>
  ),
  Select: (open) => (
    <L.Select open={open} items={items}>
      <L.SelectTrigger />
      <L.SelectContent />
    </L.Select>
  ),
  Combobox: (open) => (
    <L.Combobox open={open} items={items}>
      <L.ComboboxInput />
      <L.ComboboxContent />
    </L.Combobox>
  ),
  Autocomplete: (open) => (
    <L.Autocomplete open={open} items={items}>
      <L.AutocompleteInput />
      <L.AutocompleteContent />
    </L.Autocomplete>
  ),
  "Base UI's own Combobox": (open) => (
    <Combobox.Root open={open} items={items}>
      <Combobox.Input />
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup data-slot="bare-popup">
            <Combobox.List>
              {(item: (typeof items)[number]) => (
                <Combobox.Item key={item.value} value={item}>
                  {item.label}
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  ),
  CommandPalette: (open) => (
    <L.CommandPalette open={open} items={items}>
      <L.CommandPaletteContent />
    </L.CommandPalette>
  ),
  DatePicker: (open) => <DatePicker open={open} aria-label="Day" />,
  DateRangePicker: (open) => <DateRangePicker open={open} aria-label="Days" />,
  Toast: (open) => <Toasts open={open} />,
};

const isOpen = (): boolean =>
  [...document.querySelectorAll('[data-slot$="-popup"], [data-slot="toast-root"]')].some((one) =>
    one.checkVisibility(),
  );

async function cycle(name: string, times: number): Promise<void> {
  for (let step = 0; step < times * 2; step += 1) {
    const open = step % 2 === 0;
    show(popups[name](open));
    let frames = 0;
    do {
      if ((frames += 1) > 600) throw new Error(`${name} did not ${open ? 'open' : 'close'}.`);
      await frame();
    } while (isOpen() !== open);
  }
}

Object.assign(window, { steps: { names: () => Object.keys(popups), cycle, clear: () => show(null) } });
