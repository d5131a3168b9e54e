import { BellIcon, Button, ChevronDownIcon, PlusIcon, ShareIcon } from 'lacquer-ui';

export default function Icons() {
  return (
    <>
      <Button>
        <PlusIcon />
        New project
      </Button>
      <Button variant="outline">
        Export
        <ChevronDownIcon />
      </Button>
      <Button variant="ghost" size="icon-sm" aria-label="Notifications">
        <BellIcon />
      </Button>
      <Button variant="outline" size="icon" aria-label="Share">
        <ShareIcon />
      </Button>
      <Button variant="secondary" size="icon-lg" aria-label="Add">
        <PlusIcon />
      </Button>
    </>
  );
}
