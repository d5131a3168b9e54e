import { BellIcon, Button, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';

export default function Basic() {
  return (
    <Tooltip>
      <TooltipTrigger render={<Button variant="outline" />}>
        <BellIcon />
        Watch
      </TooltipTrigger>
      <TooltipContent>Get an email for each reply</TooltipContent>
    </Tooltip>
  );
}
