import { Button, TooltipDelegate } from 'lacquer-ui';

export default function Delegate() {
  return (
    <TooltipDelegate>
      <Button data-tooltip="Hides it from the list">Archive</Button>
      <Button data-tooltip="Keeps it at the top">Pin</Button>
    </TooltipDelegate>
  );
}
