import { render } from '@testing-library/react';
import { Alert, AlertActions, AlertDescription, AlertTitle } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/alert/Alert.stories.tsx';
import { allSlots, describeConformance, describeStories, querySlot } from '../support/index.ts';

describeStories('alert', stories);
describeConformance('alert', {
  Alert: { slot: 'alert-root', slots: ['icon', 'content'], render: (props) => <Alert {...props} /> },
  AlertTitle: { slot: 'alert-title', render: (props) => <AlertTitle {...props} /> },
  AlertDescription: { slot: 'alert-description', render: (props) => <AlertDescription {...props} /> },
  AlertActions: { slot: 'alert-actions', render: (props) => <AlertActions {...props} /> },
});

test('only urgent variants interrupt, and the icon can be left out', () => {
  render(
    ['default', 'success', 'warning', 'destructive'].map((variant) => (
      <Alert key={variant} variant={variant} icon={false} />
    )),
  );
  expect(allSlots('alert-root').map((one) => one.role)).toEqual(['status', 'status', 'alert', 'alert']);
  expect(querySlot('alert-icon')).toBeNull();
});
