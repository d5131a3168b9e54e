import { render } from '@testing-library/react';
import { InputGroup, InputGroupAddon, InputGroupButton, InputGroupInput } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/input-group/InputGroup.stories.tsx';
import { css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('input-group', stories);
describeConformance('input-group', {
  InputGroup: { slot: 'input-group-root', render: (props) => <InputGroup {...props} /> },
  InputGroupInput: {
    slot: 'input-group-input',
    render: (props) => (
      <InputGroup>
        <InputGroupInput {...props} />
      </InputGroup>
    ),
  },
  InputGroupAddon: {
    slot: 'input-group-addon',
    render: (props) => (
      <InputGroup>
        <InputGroupAddon {...props} />
      </InputGroup>
    ),
  },
  InputGroupButton: {
    slot: 'input-group-button',
    render: (props) => (
      <InputGroup>
        <InputGroupButton {...props} />
      </InputGroup>
    ),
  },
});

test('a press on an addon focuses the input; a button keeps its own press and ring', async () => {
  const onClick = vi.fn();
  render(
    <InputGroup>
      <InputGroupAddon>€</InputGroupAddon>
      <InputGroupInput aria-label="Price" />
      <InputGroupButton onClick={onClick}>Max</InputGroupButton>
    </InputGroup>,
  );
  await userEvent.click(getSlot('input-group-addon'));
  expect(document.activeElement).toBe(getSlot('input-group-input'));
  await userEvent.click(getSlot('input-group-button'));
  expect(onClick).toHaveBeenCalledOnce();
  expect(css(getSlot('input-group-root'), 'outline-style')).toBe('none');
});
