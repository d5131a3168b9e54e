import { ShareIcon, Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';

export default function Playground() {
  return (
    <>
      <Tooltip open>
        <TooltipTrigger>Archive</TooltipTrigger>
        <TooltipContent>Hides it from the list</TooltipContent>
      </Tooltip>
      <Tooltip disabled>
        <TooltipTrigger aria-disabled>Restore</TooltipTrigger>
      </Tooltip>
      <Tooltip open>
        <TooltipTrigger data-variant="ghost" aria-label="Share">
          <ShareIcon />
        </TooltipTrigger>
        <TooltipContent side="inline-end">Share</TooltipContent>
      </Tooltip>
    </>
  );
}
