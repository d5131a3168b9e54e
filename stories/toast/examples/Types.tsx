import { Button, toast, Toaster } from 'lacquer-ui';

export default function Types() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      <Button variant="outline" onClick={() => toast.success('Changes saved')}>
        Success
      </Button>
      <Button variant="outline" onClick={() => toast.error('Payment failed', { description: 'The card has expired.' })}>
        Error
      </Button>
      <Button variant="outline" onClick={() => toast.warning('Storage is almost full')}>
        Warning
      </Button>
      <Button variant="outline" onClick={() => toast.info('A new version is ready')}>
        Info
      </Button>
      <Button variant="outline" onClick={() => toast.dismiss()}>
        Dismiss all
      </Button>
      <Toaster />
    </div>
  );
}
