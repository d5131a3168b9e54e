import { Button, toast, Toaster } from 'lacquer-ui';

export default function Basic() {
  return (
    <>
      <Button
        variant="outline"
        onClick={() =>
          toast('Conversation archived', {
            description: 'It is under All mail.',
            action: { label: 'Undo', onClick: () => toast('Moved back to the inbox') },
          })
        }
      >
        Archive
      </Button>
      <Toaster />
    </>
  );
}
