import { InfoIcon, PlusIcon, ShareIcon, Tooltip, TooltipContent, TooltipProvider, TooltipTrigger } from 'lacquer-ui';

const actions = [
  { label: 'Add item', Icon: PlusIcon },
  { label: 'Share', Icon: ShareIcon },
  { label: 'Details', Icon: InfoIcon },
];

export default function Toolbar() {
  return (
    <TooltipProvider delay={300}>
      {actions.map(({ label, Icon }) => (
        <Tooltip key={label}>
          <TooltipTrigger data-variant="ghost" aria-label={label}>
            <Icon />
          </TooltipTrigger>
          <TooltipContent withArrow={false}>{label}</TooltipContent>
        </Tooltip>
      ))}
    </TooltipProvider>
  );
}
