import { Alert, AlertActions, AlertDescription, AlertTitle, Button } from 'lacquer-ui';

export default function WithActions() {
  return (
    <Alert variant="destructive" style={{ width: '30rem', maxWidth: '100%' }}>
      <AlertTitle>The payment failed</AlertTitle>
      <AlertDescription>The card ending in 4242 has expired.</AlertDescription>
      <AlertActions>
        <Button size="sm">Update card</Button>
        <Button size="sm" variant="outline">
          Try again
        </Button>
      </AlertActions>
    </Alert>
  );
}
