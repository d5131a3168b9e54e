import { Kbd } from 'lacquer-ui';
import * as stories from '../../stories/kbd/Kbd.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('kbd', stories);
describeConformance('kbd', {
  Kbd: { slot: 'kbd-root', render: (props) => <Kbd {...props} /> },
});
