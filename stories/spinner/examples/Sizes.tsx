import { Spinner } from 'lacquer-ui';

export default function Sizes() {
  return (
    <>
      <Spinner size="sm" />
      <Spinner />
      <Spinner size="lg" aria-label="Loading invoices" />
    </>
  );
}
