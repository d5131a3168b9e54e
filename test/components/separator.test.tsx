import { Separator } from 'lacquer-ui';
import * as stories from '../../stories/separator/Separator.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('separator', stories);
describeConformance('separator', {
  Separator: { slot: 'separator-root', render: (props) => <Separator {...props} /> },
});
