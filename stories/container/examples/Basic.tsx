import { Card, CardDescription, CardHeader, CardTitle, Container } from 'lacquer-ui';

export default function Basic() {
  return (
    <Container size="sm">
      <Card>
        <CardHeader>
          <CardTitle>Release notes</CardTitle>
          <CardDescription>This column stays easy to read, however wide the window is.</CardDescription>
        </CardHeader>
      </Card>
    </Container>
  );
}
