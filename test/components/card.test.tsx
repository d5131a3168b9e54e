import { render } from '@testing-library/react';
import { Card, CardActions, CardBody, CardDescription, CardFooter, CardHeader, CardTitle } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/card/Card.stories.tsx';
import { box, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('card', stories);
describeConformance('card', {
  Card: { slot: 'card-root', render: (props) => <Card {...props} /> },
  CardHeader: { slot: 'card-header', render: (props) => <CardHeader {...props} /> },
  CardTitle: { slot: 'card-title', render: (props) => <CardTitle {...props} /> },
  CardDescription: { slot: 'card-description', render: (props) => <CardDescription {...props} /> },
  CardActions: { slot: 'card-actions', render: (props) => <CardActions {...props} /> },
  CardBody: { slot: 'card-body', render: (props) => <CardBody {...props} /> },
  CardFooter: { slot: 'card-footer', render: (props) => <CardFooter {...props} /> },
});

test('a long title wraps beside its action', () => {
  render(
    <Card style={{ width: 240 }}>
      <CardHeader>
        <CardTitle>{'x'.repeat(60)}</CardTitle>
        <CardActions>Edit</CardActions>
      </CardHeader>
    </Card>,
  );
  expect(getSlot('card-root').scrollWidth).toBeLessThanOrEqual(240);
  expect(box(getSlot('card-title')).right).toBeLessThan(box(getSlot('card-actions')).left);
});
