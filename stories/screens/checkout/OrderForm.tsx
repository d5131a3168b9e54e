import {
  Button,
  Card,
  Field,
  FieldDescription,
  FieldError,
  FieldLabel,
  Form,
  Heading,
  NumberField,
  Separator,
  Stack,
  Text,
} from 'lacquer-ui';
import { DatePicker } from 'lacquer-ui/date';
import { useState } from 'react';
import { BagIcon, CreditCardIcon, LockIcon } from '../shared/icons.tsx';
import styles from './checkout.module.css';
import { CodeDrawer } from './CodeDrawer.tsx';
import { DeliveryDrawer, initialDelivery } from './DeliveryDrawer.tsx';
import { daysFromNow, firstDeliveryDay, isSunday, money, products } from './order.ts';
import type { Order } from './Receipt.tsx';
import { Row } from './Row.tsx';

export function OrderForm({ onPaid }: { onPaid: (order: Order) => void }) {
  const [counts, setCounts] = useState<(number | null)[]>([2, 1]);
  const [delivery, setDelivery] = useState(initialDelivery);
  const [day, setDay] = useState<string | null>(firstDeliveryDay);
  const [confirming, setConfirming] = useState(false);
  const { address, service } = delivery;
  const goods = products.reduce((sum, { price }, index) => sum + price * (counts[index] ?? 0), 0);
  const total = money(goods + service.price);

  return (
    <>
      <Form className={styles.form} onFormSubmit={() => setConfirming(true)}>
        <Heading level={1} size="xl">
          Checkout
        </Heading>
        <Card render={<section aria-label="Basket" />}>
          {products.map(({ name, price, Icon }, index) => (
            <Row key={name} icon={<Icon />} title={name} detail={`${money(price)} each`}>
              <Field name={name} className={styles.count}>
                <NumberField
                  aria-label={`${name}, quantity`}
                  size="sm"
                  min={1}
                  max={9}
                  required
                  format={{ maximumFractionDigits: 0 }}
                  value={counts[index]}
                  onValueChange={(count) => setCounts(counts.with(index, count))}
                />
                <FieldError>Enter 1 to 9.</FieldError>
              </Field>
            </Row>
          ))}
        </Card>
        <Card render={<section aria-label="Delivery" />}>
          <Row icon={<BagIcon />} title={`${address.name} · ${service.name}`} detail={address.detail}>
            <DeliveryDrawer value={delivery} onChange={setDelivery} />
          </Row>
          <Field name="day">
            <FieldLabel>Delivery day</FieldLabel>
            <DatePicker
              required
              min={daysFromNow(1)}
              max={daysFromNow(30)}
              isDateUnavailable={isSunday}
              value={day}
              onValueChange={setDay}
            />
            <FieldDescription>Monday to Saturday, up to 30 days ahead.</FieldDescription>
            <FieldError />
          </Field>
        </Card>
        <Card render={<section aria-label="Payment" />}>
          <Row icon={<CreditCardIcon />} title="Debit card ending 4417" detail="Mira Okafor" />
          <Separator />
          <Stack gap={1}>
            <Sum label="Items" amount={money(goods)} />
            <Sum label="Delivery" amount={service.price ? money(service.price) : 'Free'} />
          </Stack>
        </Card>
        <Button type="submit" size="lg" className={styles.wide}>
          <LockIcon /> Pay {total}
        </Button>
      </Form>
      <CodeDrawer
        open={confirming}
        amount={total}
        onClose={() => setConfirming(false)}
        onPaid={() => onPaid({ ...delivery, day: day!, total })}
      />
    </>
  );
}

function Sum({ label, amount }: { label: string; amount: string }) {
  return (
    <Stack direction="row" justify="between">
      <Text variant="muted">{label}</Text>
      <Text>{amount}</Text>
    </Stack>
  );
}
