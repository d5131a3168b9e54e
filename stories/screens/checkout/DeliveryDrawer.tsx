import {
  Button,
  Drawer,
  DrawerAction,
  DrawerBody,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHeader,
  DrawerTitle,
  DrawerTrigger,
  Stack,
} from 'lacquer-ui';
import { Options } from './Options.tsx';
import { addresses, services } from './order.ts';

export const initialDelivery = { address: addresses[0], service: services[0] };

export type Delivery = typeof initialDelivery;

export function DeliveryDrawer({ value, onChange }: { value: Delivery; onChange: (delivery: Delivery) => void }) {
  return (
    <Drawer>
      <DrawerTrigger aria-label="Change delivery" render={<Button variant="outline" size="sm" />}>
        Change
      </DrawerTrigger>
      <DrawerContent>
        <DrawerHeader>
          <DrawerTitle>Delivery</DrawerTitle>
          <DrawerDescription>Someone must sign for the parcel.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
        <DrawerBody>
          <Stack gap={5}>
            <Options
              label="Address"
              options={addresses}
              value={value.address}
              onChange={(address) => onChange({ ...value, address })}
            />
            <Options
              label="Time"
              options={services}
              value={value.service}
              onChange={(service) => onChange({ ...value, service })}
            />
          </Stack>
        </DrawerBody>
        <DrawerFooter>
          <DrawerAction size="lg">Done</DrawerAction>
        </DrawerFooter>
      </DrawerContent>
    </Drawer>
  );
}
