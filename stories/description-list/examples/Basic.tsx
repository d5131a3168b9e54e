import { Badge, DescriptionList, DescriptionListDetails, DescriptionListItem, DescriptionListTerm } from 'lacquer-ui';

export default function Basic() {
  return (
    <DescriptionList variant="divided" style={{ width: '28rem', maxWidth: '100%' }}>
      <DescriptionListItem>
        <DescriptionListTerm>Customer</DescriptionListTerm>
        <DescriptionListDetails>Northwind Traders</DescriptionListDetails>
      </DescriptionListItem>
      <DescriptionListItem>
        <DescriptionListTerm>Status</DescriptionListTerm>
        <DescriptionListDetails>
          <Badge variant="success">Paid</Badge>
        </DescriptionListDetails>
      </DescriptionListItem>
      <DescriptionListItem>
        <DescriptionListTerm>Address</DescriptionListTerm>
        <DescriptionListDetails>14 Harbour Street, Wellington 6011, New Zealand</DescriptionListDetails>
      </DescriptionListItem>
      <DescriptionListItem>
        <DescriptionListTerm>Tax number</DescriptionListTerm>
        <DescriptionListDetails></DescriptionListDetails>
      </DescriptionListItem>
    </DescriptionList>
  );
}
