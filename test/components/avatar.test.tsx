import { render } from '@testing-library/react';
import { portrait } from '../../stories/avatar/examples/portrait.ts';
import { Avatar, AvatarFallback, AvatarGroup, AvatarImage } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/avatar/Avatar.stories.tsx';
import { allSlots, box, describeConformance, describeStories, findSlot, getSlot } from '../support/index.ts';

describeStories('avatar', stories);
describeConformance('avatar', {
  Avatar: { slot: 'avatar-root', slots: ['fallback'], render: (props) => <Avatar {...props} /> },
  'Avatar with a picture': {
    slot: 'avatar-root',
    slots: ['image'],
    render: (props) => <Avatar src={portrait} {...props} />,
  },
  AvatarImage: {
    slot: 'avatar-image',
    render: (props) => (
      <Avatar>
        <AvatarImage src={portrait} {...props} />
      </Avatar>
    ),
  },
  AvatarFallback: {
    slot: 'avatar-fallback',
    render: (props) => (
      <Avatar>
        <AvatarFallback {...props} />
      </Avatar>
    ),
  },
  AvatarGroup: {
    slot: 'avatar-group',
    slots: ['overflow'],
    render: (props) => (
      <AvatarGroup max={1} {...props}>
        <Avatar />
        <Avatar />
      </AvatarGroup>
    ),
  },
});

test.each([
  ['Ada King Lovelace', 'AL'],
  ['  émile ', 'É'],
  ['Sam (away)', 'S'],
  ['李 明', '李明'],
])('%s has the initials %s when the picture fails', async (name, letters) => {
  render(<Avatar name={name} src="data:image/png," />);
  expect(await findSlot('avatar-root')).toHaveTextContent(letters);
  expect(getSlot('avatar-root')).toHaveAccessibleName(name.trim());
});

test('a group sizes its avatars and counts those left out', () => {
  render(
    <AvatarGroup size="xs" max={2}>
      {[1, 2, 3, 4, 5].map((key) => (
        <Avatar key={key} />
      ))}
    </AvatarGroup>,
  );
  expect(allSlots('avatar-root').map((one) => box(one).width)).toEqual([24, 24]);
  expect(getSlot('avatar-overflow')).toHaveTextContent('+3');
});
