import { Tooltip, TooltipContent, TooltipTrigger, createTooltipHandle } from 'lacquer-ui';

const tooltip = createTooltipHandle<string>();
const plans = { Free: 'Up to three projects', Team: 'Unlimited projects and guests', Business: 'Single sign-on' };

export default function SharedHandle() {
  return (
    <>
      {Object.entries(plans).map(([plan, summary]) => (
        <TooltipTrigger key={plan} handle={tooltip} payload={summary} delay={100} closeDelay={150}>
          {plan}
        </TooltipTrigger>
      ))}
      <Tooltip handle={tooltip}>{({ payload }) => <TooltipContent>{payload}</TooltipContent>}</Tooltip>
    </>
  );
}
