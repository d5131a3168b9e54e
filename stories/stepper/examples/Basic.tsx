import { Button, Stack, Stepper } from 'lacquer-ui';
import { useState } from 'react';

const steps = [{ title: 'Basket' }, { title: 'Address' }, { title: 'Payment' }, { title: 'Review' }];

export default function Basic() {
  const [step, setStep] = useState(1);
  return (
    <Stack gap={6} style={{ width: '36rem', maxWidth: '100%' }}>
      <Stepper items={steps} value={step} onValueChange={setStep} />
      <Stack direction="row" justify="end" wrap>
        <Button variant="outline" disabled={step === 0} focusableWhenDisabled onClick={() => setStep(step - 1)}>
          Back
        </Button>
        <Button disabled={step === steps.length} focusableWhenDisabled onClick={() => setStep(step + 1)}>
          Continue
        </Button>
      </Stack>
    </Stack>
  );
}
