import { Input } from 'lacquer-ui';
import * as stories from '../../stories/input/Input.stories.tsx';
import { describeConformance, describeStories } from '../support/index.ts';

describeStories('input', stories);
describeConformance('input', {
  Input: { slot: 'input-root', render: (props) => <Input {...props} /> },
});

test('it lets a raised surface show through, instead of a hole of the page colour', () => {
  render(<Input />);
  expect(css(getSlot('input-root'), 'background-color')).toBe('rgba(0, 0, 0, 0)');
});
