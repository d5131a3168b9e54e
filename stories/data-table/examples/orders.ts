export interface Order {
  id: string;
  customer: string;
  status: 'Paid' | 'Open' | 'Overdue';
  placed: Date;
  total: number;
  parts?: Order[];
}

const customers = [
  'Åkerlund Marine',
  'Brightwater',
  'Café Éclair',
  'Dunmore Tools',
  'Fjord Textiles',
  'Ito Ceramics',
  'Okafor Print',
];
const statuses = ['Paid', 'Open', 'Paid', 'Overdue', 'Paid'] as const;

export const makeOrders = (count: number): Order[] =>
  Array.from({ length: count }, (_, index) => ({
    id: `A-${1001 + index}`,
    customer: customers[(index * 3) % customers.length],
    status: statuses[index % statuses.length],
    placed: new Date(2026, 0, 1 + ((index * 11) % 300)),
    total: 40 + ((index * 7919) % 2400),
  }));

export const orders = makeOrders(42);
