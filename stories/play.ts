import { userEvent, waitFor } from 'storybook/test';

type Play = (context: { canvasElement: HTMLElement }) => Promise<void>;

const gestures = {
  click: (target: Element) => userEvent.click(target),
  hover: (target: Element) => userEvent.hover(target),
  rightClick(target: Element) {
    const { x, y, width, height } = target.getBoundingClientRect();
    return userEvent.pointer({
      keys: '[MouseRight]',
      target,
      coords: { clientX: x + width / 2, clientY: y + height / 2 },
    });
  },
};

const slots = (slot: string): Element[] => [...document.querySelectorAll(`[data-slot="${slot}"]`)];

/**
 * A `play` that opens a popup: it acts on the first unopened `trigger` and waits for one more
 * `popup`. Both are `data-slot` values. Each further pair opens a popup inside the last.
 */
export function open(gesture: keyof typeof gestures, ...pairs: [trigger: string, popup: string][]): Play {
  return async () => {
    await effects();
    for (const [trigger, popup] of pairs) {
      const before = slots(popup).length;
      const target = await until(trigger, () => slots(trigger).find((one) => !one.hasAttribute('data-popup-open')));
      await gestures[gesture](target);
      await until(popup, () => slots(popup)[before]);
    }
  };
}

function until(slot: string, find: () => Element | undefined): Promise<Element> {
  return waitFor(() => find() ?? Promise.reject(new Error(`No ${slot} appeared.`)), { timeout: 8000, interval: 10 });
}

/**
 * Waits for React's effects, which attach hover listeners and handles. React queues them through a
 * MessageChannel, and in WebKit a timer overtakes that. The second turn is for updates that they make.
 */
async function effects(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; turn < 2; turn += 1) {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  port1.close();
}
