import { Button, toast, Toaster, type ToastPosition } from 'lacquer-ui';
import { useState } from 'react';

const positions: ToastPosition[] = [
  'top-start',
  'top-center',
  'top-end',
  'bottom-start',
  'bottom-center',
  'bottom-end',
];

export default function Positions() {
  const [position, setPosition] = useState<ToastPosition>('bottom-end');

  function show(next: ToastPosition) {
    setPosition(next);
    toast.success('Changes saved');
  }

  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      {positions.map((one) => (
        <Button key={one} variant="outline" onClick={() => show(one)}>
          {one}
        </Button>
      ))}
      <Toaster position={position} />
    </div>
  );
}
