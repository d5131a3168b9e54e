import { Tooltip, TooltipContent, TooltipTrigger } from 'lacquer-ui';

const sides = ['inline-start', 'top', 'bottom', 'inline-end'] as const;

export default function Sides() {
  return sides.map((side) => (
    <Tooltip key={side}>
      <TooltipTrigger delay={100}>{side}</TooltipTrigger>
      <TooltipContent side={side}>On the {side} side</TooltipContent>
    </Tooltip>
  ));
}
