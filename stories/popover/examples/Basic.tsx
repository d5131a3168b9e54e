import {
  BellIcon,
  Popover,
  PopoverCloseIcon,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Popover>
      <PopoverTrigger>
        <BellIcon /> Notifications
      </PopoverTrigger>
      <PopoverContent align="start">
        <PopoverTitle>Nothing new</PopoverTitle>
        <PopoverDescription>Mentions and review requests from the last 30 days appear here.</PopoverDescription>
        <PopoverCloseIcon />
      </PopoverContent>
    </Popover>
  );
}
