import { EmptyState, EmptyStateActions, EmptyStateDescription, EmptyStateIcon, EmptyStateTitle } from 'lacquer-ui';
import * as stories from '../../stories/empty-state/EmptyState.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('empty-state', stories);
describeConformance('empty-state', {
  EmptyState: { slot: 'empty-state-root', render: (props) => <EmptyState {...props} /> },
  EmptyStateIcon: { slot: 'empty-state-icon', render: (props) => <EmptyStateIcon {...props} /> },
  EmptyStateTitle: { slot: 'empty-state-title', render: (props) => <EmptyStateTitle {...props} /> },
  EmptyStateDescription: { slot: 'empty-state-description', render: (props) => <EmptyStateDescription {...props} /> },
  EmptyStateActions: { slot: 'empty-state-actions', render: (props) => <EmptyStateActions {...props} /> },
});
