import { Select, SelectContent, SelectTrigger } from 'lacquer-ui';

const orders = [{ label: 'Sort by', items: ['Newest', 'Oldest', 'Most discussed in the last thirty days'] }];

export default function Playground() {
  return (
    <Select items={orders} defaultValue="Newest" open modal={false}>
      <SelectTrigger aria-label="Order" style={{ width: '14rem' }} />
      <SelectContent />
    </Select>
  );
}
