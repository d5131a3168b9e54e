import { Button, toast, Toaster } from 'lacquer-ui';

export default function Anchored() {
  return (
    <>
      <Button
        variant="outline"
        onClick={(event) => toast.success('Invitation sent', { anchor: event.currentTarget, timeout: 3000 })}
      >
        Resend invitation
      </Button>
      <Toaster />
    </>
  );
}
