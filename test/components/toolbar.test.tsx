import { render } from '@testing-library/react';
import { Button, Toolbar, ToolbarButton, ToolbarGroup, ToolbarInput, ToolbarLink, ToolbarSeparator } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/toolbar/Toolbar.stories.tsx';
import { box, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('toolbar', stories);
describeConformance('toolbar', {
  Toolbar: { slot: 'toolbar-root', render: (props) => <Toolbar {...props} /> },
  ToolbarGroup: {
    slot: 'toolbar-group',
    render: (props) => (
      <Toolbar>
        <ToolbarGroup {...props} />
      </Toolbar>
    ),
  },
  ToolbarSeparator: {
    slot: 'toolbar-separator',
    render: (props) => (
      <Toolbar>
        <ToolbarSeparator {...props} />
      </Toolbar>
    ),
  },
  ToolbarButton: {
    slot: 'toolbar-button',
    render: (props) => (
      <Toolbar>
        <ToolbarButton {...props} />
      </Toolbar>
    ),
  },
  ToolbarLink: {
    slot: 'toolbar-link',
    render: (props) => (
      <Toolbar>
        <ToolbarLink {...props} />
      </Toolbar>
    ),
  },
  ToolbarInput: {
    slot: 'toolbar-input',
    render: (props) => (
      <Toolbar>
        <ToolbarInput {...props} />
      </Toolbar>
    ),
  },
});

test('it is one tab stop, and its controls are of one height', async () => {
  render(
    <>
      <Toolbar>
        <ToolbarButton>A</ToolbarButton>
        <ToolbarLink href="#">B</ToolbarLink>
        <ToolbarInput />
      </Toolbar>
      <Button>After</Button>
    </>,
  );
  await userEvent.keyboard('{Tab}{ArrowRight}');
  expect(getSlot('toolbar-link')).toHaveFocus();
  await userEvent.tab();
  expect(getSlot('button-root')).toHaveFocus();
  expect([...getSlot('toolbar-root').children].map((one) => box(one).height)).toEqual([32, 32, 32]);
});
