import { DescriptionList, DescriptionListDetails, DescriptionListItem, DescriptionListTerm } from 'lacquer-ui';

export default function Vertical() {
  return (
    <DescriptionList orientation="vertical">
      <DescriptionListItem>
        <DescriptionListTerm>Plan</DescriptionListTerm>
        <DescriptionListDetails>Team, billed yearly</DescriptionListDetails>
      </DescriptionListItem>
      <DescriptionListItem>
        <DescriptionListTerm>Seats</DescriptionListTerm>
        <DescriptionListDetails>18 of 25</DescriptionListDetails>
      </DescriptionListItem>
    </DescriptionList>
  );
}
