import { Stepper } from 'lacquer-ui';

const steps = [
  { title: 'Create a workspace', description: 'Northwind Traders' },
  { title: 'Verify your domain', description: 'The DNS record was not found.', invalid: true },
  { title: 'Invite your team', description: 'You can add more people later.' },
  { title: 'Connect a mailbox' },
];

export default function Vertical() {
  return <Stepper aria-label="Setting up" orientation="vertical" items={steps} value={2} />;
}
