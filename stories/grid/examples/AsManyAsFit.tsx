import { Card, CardTitle, Grid } from 'lacquer-ui';

export default function AsManyAsFit() {
  return (
    <Grid minColumnWidth="10rem" gap={3} style={{ width: '100%' }}>
      {['Design', 'Engineering', 'Marketing', 'Sales', 'Support'].map((team) => (
        <Card key={team}>
          <CardTitle>{team}</CardTitle>
        </Card>
      ))}
    </Grid>
  );
}
