const customers = ['Northwind', 'Acme Tools', 'Globex', 'Initech', 'Umbrella Labs', 'Hooli'];

export const invoices = Array.from({ length: 12 }, (_, index) => ({
  id: `INV-${1041 + index}`,
  customer: customers[index % customers.length],
  paid: index % 3 !== 1,
  amount: 180 + ((index * 437) % 1900),
}));

export const euros = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'EUR' });
