import { Popover, PopoverContent, PopoverDescription, PopoverTitle, PopoverTrigger } from 'lacquer-ui';

export default function Playground() {
  return (
    <Popover open>
      <PopoverTrigger>Storage</PopoverTrigger>
      <PopoverContent withArrow initialFocus={false}>
        <PopoverTitle>8.2 of 10 GB used</PopoverTitle>
        <PopoverDescription>Files in the bin count until it is emptied.</PopoverDescription>
      </PopoverContent>
    </Popover>
  );
}
