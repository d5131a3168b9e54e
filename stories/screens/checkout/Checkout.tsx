import { AppShellMain, Theme } from 'lacquer-ui';
import { useRef, useState } from 'react';
import { Providers, Screen } from '../shared/Screen.tsx';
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
    <Providers>
      <Screen page="checkout">
        <AppShellMain ref={main} className={styles.main}>
          <Theme locale="en-GB">
            {order ? <Receipt order={order} onRestart={restart} /> : <OrderForm onPaid={setOrder} />}
          </Theme>
        </AppShellMain>
      </Screen>
    </Providers>
  );
}
