import {
  Button,
  Card,
  CardTitle,
  Container,
  DescriptionList,
  Field,
  FieldDescription,
  FieldError,
  FieldLabel,
  Form,
  Grid,
  NumberField,
  PageHeader,
  PageHeaderDescription,
  PageHeaderTitle,
  Separator,
  Stack,
  Text,
} from 'lacquer-ui';
import { DatePicker } from 'lacquer-ui/date';
import { useState } from 'react';
import { Fact } from '../shared/Fact.tsx';
import { BagIcon, CreditCardIcon, LockIcon } from '../shared/icons.tsx';
import { Row } from '../shared/Row.tsx';
import styles from './checkout.module.css';
import { CodeDrawer } from './CodeDrawer.tsx';
import { DeliveryDrawer, initialDelivery } from './DeliveryDrawer.tsx';
import { daysFromNow, firstDeliveryDay, isSunday, money, products } from './order.ts';
import type { Order } from './Receipt.tsx';
import { Tile } from './Tile.tsx';

export function OrderForm({ onPaid }: { onPaid: (order: Order) => void }) {
  const [counts, setCounts] = useState<(number | null)[]>([2, 1]);
  const [delivery, setDelivery] = useState(initialDelivery);
  const [day, setDay] = useState<string | null>(firstDeliveryDay);
  const [confirming, setConfirming] = useState(false);
  const { address, service } = delivery;
  const goods = products.reduce((sum, { price }, index) => sum + price * (counts[index] ?? 0), 0);
  const total = money(goods + service.price);

  return (
    <Container>
      <Form onFormSubmit={() => setConfirming(true)}>
        <PageHeader>
          <PageHeaderTitle>Checkout</PageHeaderTitle>
          <PageHeaderDescription>Maps and field kit, delivered to your door.</PageHeaderDescription>
        </PageHeader>
        <Grid columns={{ base: 1, lg: '1fr 19rem' }} align="start">
          <Stack gap={4}>
            <Card render={<section aria-label="Basket" />}>
              <CardTitle render={<h2 />}>Basket</CardTitle>
              {products.map(({ name, price, Icon }, index) => (
                <Row key={name} media={<Tile icon={<Icon />} />} title={name} detail={`${money(price)} each`}>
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
              <CardTitle render={<h2 />}>Delivery</CardTitle>
              <Row
                media={<Tile icon={<BagIcon />} />}
                title={`${address.name} · ${service.name}`}
                detail={address.detail}
              >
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
          </Stack>
          <Card render={<section aria-label="Payment" />}>
            <CardTitle render={<h2 />}>Payment</CardTitle>
            <Row media={<Tile icon={<CreditCardIcon />} />} title="Debit card ending 4417" detail="Mira Okafor" />
            <Separator />
            <DescriptionList className={styles.sums}>
              <Fact term="Items">{money(goods)}</Fact>
              <Fact term="Delivery">{service.price ? money(service.price) : 'Free'}</Fact>
              <Fact term="Total">
                <Text weight="semibold">{total}</Text>
              </Fact>
            </DescriptionList>
            <Button type="submit" size="lg">
              <LockIcon /> Pay {total}
            </Button>
          </Card>
        </Grid>
      </Form>
      <CodeDrawer
        open={confirming}
        amount={total}
        onClose={() => setConfirming(false)}
        onPaid={() => onPaid({ ...delivery, day: day!, total })}
      />
    </Container>
  );
}
