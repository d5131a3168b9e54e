import {
  Avatar,
  Badge,
  BellIcon,
  Button,
  Item,
  ItemActions,
  ItemContent,
  ItemDescription,
  ItemMedia,
  ItemTitle,
  Stack,
  Switch,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <Stack gap={2} style={{ width: '28rem', maxWidth: '100%' }}>
      <Item variant="outline">
        <ItemMedia>
          <BellIcon />
        </ItemMedia>
        <ItemContent>
          <ItemTitle>Weekly summary</ItemTitle>
          <ItemDescription>An email every Monday.</ItemDescription>
        </ItemContent>
        <ItemActions>
          <Switch aria-label="Weekly summary" defaultChecked />
        </ItemActions>
      </Item>
      <Item render={<a href="#refund" />} aria-current="true">
        <ItemMedia>
          <Avatar name="Refunds" />
        </ItemMedia>
        <ItemContent>
          <ItemTitle truncate>Charged twice</ItemTitle>
          <ItemDescription truncate>The same order is on my statement twice, a minute apart.</ItemDescription>
        </ItemContent>
        <ItemActions>
          <Badge variant="warning">Waiting</Badge>
        </ItemActions>
      </Item>
      <Item>
        <ItemMedia>
          <Avatar name="Sales" />
        </ItemMedia>
        <ItemContent>
          <ItemTitle render={<a href="#quote" />}>Quote for 40 seats</ItemTitle>
          <ItemDescription>Before the end of the quarter.</ItemDescription>
        </ItemContent>
        <ItemActions>
          <Button size="sm" variant="outline">
            Assign
          </Button>
        </ItemActions>
      </Item>
    </Stack>
  );
}
