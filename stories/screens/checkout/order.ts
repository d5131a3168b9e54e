import { MapIcon } from 'lacquer-ui';
import { ClockIcon } from '../shared/icons.tsx';

export const products = [
  { name: 'Lake District map', price: 14.5, Icon: MapIcon },
  { name: 'Field watch', price: 32, Icon: ClockIcon },
];

export const addresses = [
  { name: 'Home', detail: '12 Harbour Road, Bristol' },
  { name: 'Studio', detail: '48 Tanner Street, London' },
];

export const services = [
  { name: 'Standard', detail: '8:00 to 18:00, free', price: 0 },
  { name: 'Evening', detail: '18:00 to 21:00, £4.50', price: 4.5 },
];

export const money = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' }).format;

export const formatDay = (day: string) =>
  new Date(day).toLocaleDateString('en-GB', { weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' });

export const isSunday = (day: string) => new Date(day).getUTCDay() === 0;

/** A day counted from the user's today, as `2026-04-03`. */
export function daysFromNow(days: number) {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days)).toISOString().slice(0, 10);
}

export const firstDeliveryDay = () => daysFromNow(isSunday(daysFromNow(1)) ? 2 : 1);
