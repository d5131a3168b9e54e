import { useState, type ElementType, type MouseEvent, type ReactElement, type ReactNode } from 'react';

interface OpenerProps {
  Button: ElementType;
  children: (anchor: Element | null, close: () => void) => ReactNode;
}

/** The open state that Mantine's and MUI's popups leave to the app. */
export function Opener({ Button, children }: OpenerProps): ReactElement {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <>
      <Button onClick={(event: MouseEvent) => setAnchor(event.currentTarget)}>Open</Button>
      {children(anchor, () => setAnchor(null))}
    </>
  );
}
