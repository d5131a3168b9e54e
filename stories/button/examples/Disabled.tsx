import { Button, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';

export default function Disabled() {
  return (
    <>
      <Button disabled>Save changes</Button>
      <Tooltip>
        <TooltipTrigger render={<Button variant="outline" disabled />}>Publish</TooltipTrigger>
        <TooltipContent>Only owners can publish</TooltipContent>
      </Tooltip>
    </>
  );
}
