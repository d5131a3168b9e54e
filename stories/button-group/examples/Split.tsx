import { Button, ButtonGroup, ChevronDownIcon, Menu, MenuContent, MenuItem, MenuTrigger } from 'lacquer-ui';

export default function Split() {
  return (
    <ButtonGroup aria-label="Send">
      <Button>Send</Button>
      <Menu>
        <MenuTrigger render={<Button size="icon" aria-label="More ways to send" />}>
          <ChevronDownIcon />
        </MenuTrigger>
        <MenuContent align="end">
          <MenuItem>Send and close</MenuItem>
          <MenuItem>Send later</MenuItem>
        </MenuContent>
      </Menu>
    </ButtonGroup>
  );
}
