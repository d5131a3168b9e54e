import {
  Popover,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
  createPopoverHandle,
} from 'lacquer-ui';

const services = [
  { name: 'API', status: 'No incidents in the last 90 days.' },
  { name: 'Search', status: 'New documents take up to ten minutes to appear.' },
];
const popover = createPopoverHandle<(typeof services)[number]>();

export default function SharedHandle() {
  return (
    <>
      {services.map((service) => (
        <PopoverTrigger key={service.name} handle={popover} payload={service}>
          {service.name}
        </PopoverTrigger>
      ))}
      <Popover handle={popover}>
        {({ payload }) => (
          <PopoverContent withArrow>
            <PopoverTitle>{payload?.name} status</PopoverTitle>
            <PopoverDescription>{payload?.status}</PopoverDescription>
          </PopoverContent>
        )}
      </Popover>
    </>
  );
}
