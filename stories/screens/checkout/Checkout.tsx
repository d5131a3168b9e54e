import { Badge, Theme } from 'lacquer-ui';
import { useRef, useState } from 'react';
import { LockIcon } from '../shared/icons.tsx';
import { AppBar } from '../shared/AppBar.tsx';
import { Screen } from '../shared/Screen.tsx';
import styles from './checkout.module.css';
import { OrderForm } from './OrderForm.tsx';
import { Receipt, type Order } from './Receipt.tsx';

export default function Checkout() {
  const [order, setOrder] = useState<Order>();
  const main = useRef<HTMLElement>(null);

  function restart() {
    setOrder(undefined);
    main.current?.focus();
  }

  return (
    <Screen>
      <AppBar place="Shop">
        <Badge variant="success">
          <LockIcon /> Secure
        </Badge>
      </AppBar>
      <Theme locale="en-GB">
        <main ref={main} tabIndex={-1} className={styles.main}>
          {order ? <Receipt order={order} onRestart={restart} /> : <OrderForm onPaid={setOrder} />}
        </main>
      </Theme>
    </Screen>
  );
}
