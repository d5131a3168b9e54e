import { Button, toast, Toaster, type ToasterProps } from 'lacquer-ui';
import { useState } from 'react';

type Position = NonNullable<ToasterProps['position']>;

const positions: Position[] = ['top-start', 'top-center', 'top-end', 'bottom-start', 'bottom-center', 'bottom-end'];

export default function Positions() {
  const [position, setPosition] = useState<Position>('bottom-end');

  function show(next: Position) {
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
