import { Button, ButtonGroup, MinusIcon, PlusIcon, Stack } from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack direction="row" gap={6} wrap>
      <ButtonGroup aria-label="Message">
        <Button variant="outline">Archive</Button>
        <Button variant="outline">Snooze</Button>
        <Button variant="outline">Report</Button>
      </ButtonGroup>
      <ButtonGroup aria-label="Zoom" orientation="vertical">
        <Button variant="outline" size="icon" aria-label="Zoom in">
          <PlusIcon />
        </Button>
        <Button variant="outline" size="icon" aria-label="Zoom out">
          <MinusIcon />
        </Button>
      </ButtonGroup>
    </Stack>
  );
}
