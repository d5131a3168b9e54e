import {
  Button,
  Popover,
  PopoverClose,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
} from 'lacquer-ui';

export default function Modal() {
  return (
    <Popover modal>
      <PopoverTrigger>Publish</PopoverTrigger>
      <PopoverContent withArrow withBackdrop>
        <PopoverTitle>Publish this page?</PopoverTitle>
        <PopoverDescription>Anyone with the link will be able to read it.</PopoverDescription>
        <div style={{ display: 'flex', justifyContent: 'end', gap: 8, marginTop: 12 }}>
          <PopoverClose>Not yet</PopoverClose>
          <PopoverClose render={<Button size="sm" />}>Publish now</PopoverClose>
        </div>
      </PopoverContent>
    </Popover>
  );
}
