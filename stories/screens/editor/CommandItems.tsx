import { MenuCheckboxItem, MenuItem, MenuItemShortcut, MenuSeparator } from 'lacquer-ui';
import { Fragment } from 'react';
import type { Command } from './use-commands.tsx';

function CommandItem({ label, icon, shortcut, on, disabled, destructive, onSelect }: Command) {
  const content = (
    <>
      {icon} {label}
      {shortcut && <MenuItemShortcut keys={shortcut} />}
    </>
  );
  return on === undefined ? (
    <MenuItem disabled={disabled} variant={destructive ? 'destructive' : 'default'} onClick={onSelect}>
      {content}
    </MenuItem>
  ) : (
    <MenuCheckboxItem indicator="end" closeOnClick checked={on} onCheckedChange={onSelect}>
      {content}
    </MenuCheckboxItem>
  );
}

/** Menu's items serve the menubar and the context menu alike. */
export function CommandItems({ groups }: { groups: Command[][] }) {
  return groups.map((group, index) => (
    <Fragment key={index}>
      {index > 0 && <MenuSeparator />}
      {group.map((command) => (
        <CommandItem key={command.value ?? command.label} {...command} />
      ))}
    </Fragment>
  ));
}
