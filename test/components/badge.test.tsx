import { Badge } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/badge/Badge.stories.tsx';
import { allSlots, css, describeConformance, describeStories, render } from '../support/index.ts';

describeStories('badge', stories);
describeConformance('badge', {
  Badge: { slot: 'badge-root', render: (props) => <Badge {...props} /> },
});

test('its tint follows a token set on a wrapper', () => {
  const badge = <Badge variant="success">Paid</Badge>;
  render(
    <>
      {badge}
      <div style={{ '--color-success': 'blue' }}>{badge}</div>
    </>,
  );
  const [plain, wrapped] = allSlots('badge-root').map((one) => css(one, 'background-color'));
  expect(wrapped).not.toBe(plain);
});
