import { Badge, CheckIcon } from 'lacquer-ui';

export default function Variants() {
  return (
    <>
      <Badge>Draft</Badge>
      <Badge variant="primary">New</Badge>
      <Badge variant="outline">v2.4</Badge>
      <Badge variant="info">In review</Badge>
      <Badge variant="success">
        <CheckIcon />
        Paid
      </Badge>
      <Badge variant="warning">Due soon</Badge>
      <Badge variant="destructive">Overdue</Badge>
    </>
  );
}
