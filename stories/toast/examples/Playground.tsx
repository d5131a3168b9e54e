import { toast, Toaster } from 'lacquer-ui';
import { useEffect } from 'react';

export default function Playground() {
  useEffect(() => {
    toast('Draft saved', { id: 'draft' });
    toast.success('Invoice sent', {
      id: 'invoice',
      description: 'It is due on 14 April.',
      action: { label: 'View', onClick: (event) => event.preventDefault() },
    });
  }, []);

  return <Toaster timeout={0} />;
}
