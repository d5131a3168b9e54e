import { render, screen } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { Resizable, ResizableHandle, ResizablePanel, type ResizableProps } from 'lacquer-ui/resizable';
import { createRef } from 'react';
import type { GroupImperativeHandle } from 'react-resizable-panels';
import { expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import * as stories from '../../stories/resizable/Resizable.stories.tsx';
import {
  addStyles,
  allSlots,
  box,
  centre,
  describeConformance,
  describeStories,
  getSlot,
  moveMouse,
  settle,
} from '../support/index.ts';

function Split({ panel, handle, ...props }: ResizableProps & { panel?: object; handle?: object }) {
  return (
    <Resizable {...props}>
      <ResizablePanel {...panel} />
      <ResizableHandle {...handle} />
      <ResizablePanel />
    </Resizable>
  );
}

describeStories('resizable', stories);
describeConformance('resizable', {
  Resizable: { slot: 'resizable-root', render: (props) => <Resizable {...props} /> },
  ResizablePanel: { slot: 'resizable-panel', render: (props) => <Split panel={props} /> },
  ResizableHandle: { slot: 'resizable-handle', withoutRender: true, render: (props) => <Split handle={props} /> },
});

const firstWidth = () => Math.round(box(allSlots('resizable-panel')[0]).width);

async function drag(by: number) {
  const { x, y } = centre(getSlot('resizable-handle'));
  await moveMouse({ x, y });
  for (const [type, dx] of [
    ['mousePressed', 0],
    ['mouseMoved', by],
    ['mouseReleased', by],
  ] as const) {
    await cdp().send('Input.dispatchMouseEvent', { type, button: 'left', buttons: 1, clickCount: 1, x: x + dx, y });
  }
}

test.each([
  ['ltr', 250, 230],
  ['rtl', 150, 170],
] as const)('%s, the handle follows the pointer and the arrows', async (dir, dragged, stepped) => {
  render(
    <Theme dir={dir}>
      <Split style={{ width: 401, height: 100 }} />
    </Theme>,
  );
  await settle();
  await drag(50);
  await expect.poll(firstWidth).toBe(dragged);
  getSlot('resizable-handle').focus();
  await userEvent.keyboard('{ArrowLeft}');
  // The focus ring takes a pixel from the panels.
  await expect.poll(firstWidth).toBeOneOf([stepped, stepped - 1]);
});

test("the library's props and its handle are within reach", async () => {
  const groupRef = createRef<GroupImperativeHandle>();
  const onResize = vi.fn();
  render(<Split style={{ width: 401 }} groupRef={groupRef} panel={{ id: 'list', defaultSize: 100, onResize }} />);
  await settle();
  expect(groupRef.current!.getLayout().list).toBe(25);
  expect(onResize).toHaveBeenCalled();
});

test('a class sets the height, and a panel scrolls long content from the keyboard', async () => {
  addStyles('.short { height: 101px }', 'prepend');
  render(<Split className="short" orientation="vertical" panel={{ children: <div style={{ height: 900 }} /> }} />);
  await settle();
  const [panel] = allSlots('resizable-panel');
  expect(box(panel).height).toBe(50);
  await userEvent.keyboard('{Tab}{End}');
  await expect.poll(() => panel.scrollTop).toBe(850);
});

test("the handle's name is a message", () => {
  render(
    <Theme messages={{ resize: 'Größe ändern' }}>
      <Split />
    </Theme>,
  );
  expect(screen.getByRole('separator').ariaLabel).toBe('Größe ändern');
});
