import { Card, Carousel, CarouselItem, Stack, Text } from 'lacquer-ui';
import { useState } from 'react';

const months = ['January', 'February', 'March', 'April', 'May', 'June'];

export default function Columns() {
  const [first, setFirst] = useState(0);
  return (
    <Stack style={{ width: '38rem', maxWidth: '100%' }}>
      <Text>{`From ${months[first]}`}</Text>
      <Carousel aria-label="Reports" columns={3} loop value={first} onValueChange={setFirst}>
        {months.map((month) => (
          <CarouselItem key={month}>
            <Card>{month}</Card>
          </CarouselItem>
        ))}
      </Carousel>
    </Stack>
  );
}
