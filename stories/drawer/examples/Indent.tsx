import {
  Drawer,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerHeader,
  DrawerIndent,
  DrawerIndentBackground,
  DrawerProvider,
  DrawerTitle,
  DrawerTrigger,
} from 'lacquer-ui';

export default function Indent() {
  return (
    <DrawerProvider>
      <div style={{ position: 'relative', width: 'min(30rem, 80vw)' }}>
        <DrawerIndentBackground />
        <DrawerIndent style={{ minHeight: 240, padding: 24 }}>
          <Drawer>
            <DrawerTrigger>Share album</DrawerTrigger>
            <DrawerContent>
              <DrawerHeader>
                <DrawerTitle>Share album</DrawerTitle>
                <DrawerDescription>Anyone with the link can see its 86 photos.</DrawerDescription>
                <DrawerCloseIcon />
              </DrawerHeader>
            </DrawerContent>
          </Drawer>
        </DrawerIndent>
      </div>
    </DrawerProvider>
  );
}
