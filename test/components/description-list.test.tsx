import { render, screen } from '@testing-library/react';
import { DescriptionList, DescriptionListDetails, DescriptionListItem, DescriptionListTerm } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/description-list/DescriptionList.stories.tsx';
import { allSlots, box, css, describeConformance, describeStories } from '../support/index.ts';

describeStories('description-list', stories);
describeConformance('description-list', {
  DescriptionList: { slot: 'description-list-root', render: (props) => <DescriptionList {...props} /> },
  DescriptionListItem: {
    slot: 'description-list-item',
    render: (props) => (
      <DescriptionList>
        <DescriptionListItem {...props} />
      </DescriptionList>
    ),
  },
  DescriptionListTerm: {
    slot: 'description-list-term',
    render: (props) => (
      <DescriptionList>
        <DescriptionListTerm {...props} />
      </DescriptionList>
    ),
  },
  DescriptionListDetails: {
    slot: 'description-list-details',
    render: (props) => (
      <DescriptionList>
        <DescriptionListDetails {...props} />
      </DescriptionList>
    ),
  },
});

test.each([
  [400, 'horizontal', true],
  [200, 'horizontal', false],
  [400, 'vertical', false],
] as const)('%ipx wide and %s, details are beside their term: %s', (width, orientation, beside) => {
  render(
    <DescriptionList orientation={orientation} style={{ width }}>
      <DescriptionListItem>
        <DescriptionListTerm>Address</DescriptionListTerm>
        <DescriptionListDetails>{'Long street '.repeat(20)}</DescriptionListDetails>
      </DescriptionListItem>
    </DescriptionList>,
  );
  expect(box(screen.getByRole('definition')).top === box(screen.getByRole('term')).top).toBe(beside);
});

test('lines stand only between the items that show', () => {
  render(
    <DescriptionList variant="divided">
      <DescriptionListItem hidden />
      <DescriptionListItem />
      <DescriptionListItem />
    </DescriptionList>,
  );
  expect(allSlots('description-list-item').map((one) => css(one, 'border-top-width'))).toEqual(['0px', '0px', '1px']);
});
