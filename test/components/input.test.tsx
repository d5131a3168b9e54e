import { Input } from 'lacquer-ui';
import * as stories from '../../stories/input/Input.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('input', stories);
describeConformance('input', {
  Input: { slot: 'input-root', render: (props) => <Input {...props} /> },
});
