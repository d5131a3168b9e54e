import { Badge, Button, CardFooter, Separator, Stack, toast, useConfirm } from 'lacquer-ui';
import { Fragment, useState } from 'react';
import { Row } from '../shared/Row.tsx';
import { request } from '../shared/server.ts';
import { Section } from './Section.tsx';

const initialDevices = [
  { name: 'Firefox on macOS', seen: 'London · now', current: true },
  { name: 'Atlas for iPhone', seen: 'London · 2 hours ago' },
  { name: 'Chrome on Windows', seen: 'Lisbon · 12 days ago' },
];

export function Security() {
  const confirm = useConfirm();
  const [devices, setDevices] = useState(initialDevices);

  async function signOutOthers() {
    const agreed = await confirm({
      title: 'Sign out of other devices?',
      description: 'Work that they have not synced will be lost. You stay signed in here.',
      confirmLabel: 'Sign out',
      destructive: true,
    });
    if (!agreed) return;
    const done = request().then(() => setDevices(devices.filter((device) => device.current)));
    toast.promise(done, { loading: 'Signing out', success: 'Other devices signed out', error: 'Could not sign out' });
  }

  return (
    <Section title="Devices" summary="If you do not know one of these, sign out of the others.">
      <Stack>
        {devices.map(({ name, seen, current }) => (
          <Fragment key={name}>
            <Row title={name} detail={seen}>
              {current && <Badge variant="primary">This device</Badge>}
            </Row>
            <Separator />
          </Fragment>
        ))}
      </Stack>
      <CardFooter>
        <Button variant="destructive" disabled={devices.length === 1} focusableWhenDisabled onClick={signOutOthers}>
          Sign out of other devices
        </Button>
      </CardFooter>
    </Section>
  );
}
