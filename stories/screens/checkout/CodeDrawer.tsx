import {
  Alert,
  AlertDescription,
  Button,
  Drawer,
  DrawerBody,
  DrawerCloseIcon,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerHeader,
  DrawerTitle,
  Field,
  FieldError,
  FieldLabel,
  Form,
  OTPField,
  Stack,
  type FormErrors,
} from 'lacquer-ui';
import { useRef, useState, type Ref } from 'react';
import { request } from '../shared/server.ts';

const sentCode = '482913';

function CodeForm({ fieldRef, onAccept }: { fieldRef: Ref<HTMLDivElement>; onAccept: () => void }) {
  const [code, setCode] = useState('');
  const [errors, setErrors] = useState<FormErrors>({});
  const [checking, setChecking] = useState(false);

  async function check() {
    setChecking(true);
    await request();
    setChecking(false);
    if (code === sentCode) return onAccept();
    setCode('');
    setErrors({ code: 'That code is not right. Try again.' });
  }

  return (
    <Form errors={errors} onFormSubmit={check}>
      <DrawerBody>
        <Stack gap={4}>
          <Field name="code">
            <FieldLabel>One-time code</FieldLabel>
            <OTPField
              ref={fieldRef}
              length={6}
              groupSize={3}
              size="lg"
              required
              autoSubmit
              value={code}
              onValueChange={setCode}
            />
            <FieldError>{errors.code ?? 'Enter all six digits.'}</FieldError>
          </Field>
          <Alert variant="info">
            <AlertDescription>In this sample, it is {sentCode}.</AlertDescription>
          </Alert>
        </Stack>
      </DrawerBody>
      <DrawerFooter>
        <Button type="submit" size="lg" loading={checking}>
          Confirm payment
        </Button>
      </DrawerFooter>
    </Form>
  );
}

interface CodeDrawerProps {
  open: boolean;
  amount: string;
  onClose: () => void;
  onPaid: () => void;
}

export function CodeDrawer({ open, amount, onClose, onPaid }: CodeDrawerProps) {
  const [accepted, setAccepted] = useState(false);
  const field = useRef<HTMLDivElement>(null);
  return (
    <Drawer
      open={open && !accepted}
      onOpenChange={onClose}
      onOpenChangeComplete={(isOpen) => !isOpen && accepted && onPaid()}
    >
      <DrawerContent initialFocus={field}>
        <DrawerHeader>
          <DrawerTitle>Confirm it is you</DrawerTitle>
          <DrawerDescription>Enter the code we sent, to pay {amount}.</DrawerDescription>
          <DrawerCloseIcon />
        </DrawerHeader>
        <CodeForm fieldRef={field} onAccept={() => setAccepted(true)} />
      </DrawerContent>
    </Drawer>
  );
}
