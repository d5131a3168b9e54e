import { render } from '@testing-library/react';
import { Badge } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/badge/Badge.stories.tsx';
import { allSlots, css, describeConformance, describeStories, emulate } from '../support/index.ts';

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

test('in forced colours it takes the text colour of a highlighted row', async () => {
  await emulate({ 'forced-colors': 'active' });
  const { container } = render(
    <div style={{ forcedColorAdjust: 'none', color: 'HighlightText' }}>
      <Badge />
    </div>,
  );
  expect(css(allSlots('badge-root')[0], 'color')).toBe(css(container.firstChild, 'color'));
});
