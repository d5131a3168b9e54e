import {
  Badge,
  Button,
  Card,
  CardActions,
  CardBody,
  CardDescription,
  CardFooter,
  CardHeader,
  CardTitle,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Card style={{ width: '24rem', maxWidth: '100%' }}>
      <CardHeader>
        <CardTitle>Team plan</CardTitle>
        <CardDescription>Renews on 3 April</CardDescription>
        <CardActions>
          <Badge variant="success">Active</Badge>
        </CardActions>
      </CardHeader>
      <CardBody>You are using 14 of 20 seats. Guests are free and do not count.</CardBody>
      <CardFooter>
        <Button variant="outline">View invoices</Button>
        <Button>Add seats</Button>
      </CardFooter>
    </Card>
  );
}
