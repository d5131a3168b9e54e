import { Card, CardDescription, CardHeader, CardTitle, Grid, GridItem } from 'lacquer-ui';

const tiles = [
  { title: 'Revenue', text: 'Two columns', span: 2 },
  { title: 'Orders', text: 'One column', span: 1 },
  { title: 'Recent activity', text: 'The whole row', span: 'full' },
] as const;

export default function Basic() {
  return (
    <Grid columns={{ base: 1, md: 3 }} style={{ width: '100%' }}>
      {tiles.map(({ title, text, span }) => (
        <GridItem key={title} span={span}>
          <Card>
            <CardHeader>
              <CardTitle>{title}</CardTitle>
              <CardDescription>{text}</CardDescription>
            </CardHeader>
          </Card>
        </GridItem>
      ))}
    </Grid>
  );
}
