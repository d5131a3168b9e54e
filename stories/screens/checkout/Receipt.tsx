import {
  Button,
  CalendarIcon,
  Card,
  Container,
  EmptyState,
  EmptyStateDescription,
  EmptyStateIcon,
  EmptyStateTitle,
  MapIcon,
  Stack,
  SuccessIcon,
} from 'lacquer-ui';
import { useEffect, useRef } from 'react';
import { CreditCardIcon } from '../shared/icons.tsx';
import { Row } from '../shared/Row.tsx';
import styles from './checkout.module.css';
import type { Delivery } from './DeliveryDrawer.tsx';
import { formatDay } from './order.ts';
import { Tile } from './Tile.tsx';

export interface Order extends Delivery {
  day: string;
  total: string;
}

export function Receipt({ order, onRestart }: { order: Order; onRestart: () => void }) {
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => title.current?.focus(), []);
  return (
    <Container size="xs" render={<Stack />}>
      <EmptyState className={styles.placed}>
        <EmptyStateIcon>
          <SuccessIcon />
        </EmptyStateIcon>
        <EmptyStateTitle render={<h1 ref={title} tabIndex={-1} />}>Order placed</EmptyStateTitle>
        <EmptyStateDescription>Thank you, Mira. Your order number is 20418.</EmptyStateDescription>
      </EmptyState>
      <Card>
        <Row media={<Tile icon={<CalendarIcon />} />} title={formatDay(order.day)} detail={order.service.detail} />
        <Row media={<Tile icon={<MapIcon />} />} title={order.address.name} detail={order.address.detail} />
        <Row media={<Tile icon={<CreditCardIcon />} />} title={`${order.total} paid`} detail="Debit card ending 4417" />
      </Card>
      <Button variant="outline" size="lg" onClick={onRestart}>
        Order again
      </Button>
    </Container>
  );
}
