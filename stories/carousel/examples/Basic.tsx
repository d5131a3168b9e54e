import { Card, CardDescription, CardHeader, CardTitle, Carousel, CarouselItem } from 'lacquer-ui';

const news = [
  ['Saved views', 'Keep a set of filters, and share it with your team.'],
  ['Faster search', 'Results arrive as you type.'],
  ['Audit log', 'See who changed what, and when.'],
];

export default function Basic() {
  return (
    <Carousel aria-label="What is new" style={{ width: '26rem', maxWidth: '100%' }}>
      {news.map(([title, description]) => (
        <CarouselItem key={title}>
          <Card>
            <CardHeader>
              <CardTitle>{title}</CardTitle>
              <CardDescription>{description}</CardDescription>
            </CardHeader>
          </Card>
        </CarouselItem>
      ))}
    </Carousel>
  );
}
