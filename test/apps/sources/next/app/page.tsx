import { Badge, ButtonLink } from 'lacquer-ui';
import Link from 'next/link';
import App from '../App';

export default function Page() {
  return (
    <>
      <Badge>Draft</Badge>
      <App />
      <ButtonLink render={<Link href="/client" prefetch={false} />}>Settings</ButtonLink>
    </>
  );
}
