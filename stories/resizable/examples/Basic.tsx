import { Card } from 'lacquer-ui';
import { Resizable, ResizableHandle, ResizablePanel } from 'lacquer-ui/resizable';

const centred = { display: 'grid', placeItems: 'center' };

export default function Basic() {
  return (
    <Card style={{ width: '36rem', maxWidth: '100%', height: '16rem', padding: 0 }}>
      <Resizable>
        <ResizablePanel defaultSize="30%" minSize="20%" collapsible style={centred}>
          Files
        </ResizablePanel>
        <ResizableHandle withGrip aria-label="Resize the files" />
        <ResizablePanel minSize="30%">
          <Resizable orientation="vertical">
            <ResizablePanel defaultSize="65%" minSize={48} style={centred}>
              Editor
            </ResizablePanel>
            <ResizableHandle withGrip aria-label="Resize the editor" />
            <ResizablePanel minSize={48} style={centred}>
              Terminal
            </ResizablePanel>
          </Resizable>
        </ResizablePanel>
      </Resizable>
    </Card>
  );
}
