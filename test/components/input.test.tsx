import { render } from '@testing-library/react';
import { Input } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/input/Input.stories.tsx';
import { css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('input', stories);
describeConformance('input', {
  Input: { slot: 'input-root', render: (props) => <Input {...props} /> },
});

test('it lets a raised surface show through, instead of a hole of the page colour', () => {
  render(<Input />);
  expect(css(getSlot('input-root'), 'background-color')).toBe('rgba(0, 0, 0, 0)');
});
