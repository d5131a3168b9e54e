import { Link } from 'lacquer-ui';
import * as stories from '../../stories/link/Link.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('link', stories);
describeConformance('link', {
  Link: { slot: 'link-root', render: (props) => <Link {...props} /> },
});
