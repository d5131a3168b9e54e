import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { eventually, findProgram, viewport, type Tab } from './tab.ts';

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Drives WebKitGTK by plain WebDriver, on a virtual screen. */
async function open(driverPath: string, screenPath: string): Promise<Tab> {
  const screen = spawn(screenPath, ['-displayfd', '1', '-screen', '0', '1600x1200x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.once('exit', () => screen.kill());
  // Under the C locale, WebKit's collator tells case apart and filters match nothing.
  const env = {
    ...process.env,
    GDK_BACKEND: 'x11',
    LC_ALL: 'en_US.UTF-8',
    DISPLAY: `:${String(await once(screen.stdout, 'data')).trim()}`,
  };
  const port = await freePort();
  const driver = spawn(driverPath, [`--port=${port}`], { env, stdio: 'ignore' });
  process.once('exit', () => driver.kill());

  let base = `http://127.0.0.1:${port}`;
  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }
  await eventually(() => send('/status'));
  const session = await send('/session', { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } });
  base += `/session/${session.sessionId}`;

  const evaluate = (expression: string) => send('/execute/sync', { script: `return ${expression}`, args: [] });
  const act = (type: string, actions: object[]) => send('/actions', { actions: [{ type, id: type, actions }] });
  const toolbar = await evaluate('outerHeight - innerHeight');
  await send('/window/rect', { width: viewport.width, height: viewport.height + toolbar });

  return {
    version: session.capabilities.browserVersion,
    goto: (url) => send('/url', { url }),
    evaluate,
    movePointer: (x, y) => act('pointer', [{ type: 'pointerMove', x, y }]),
    type: (text) =>
      act(
        'key',
        [...text.replaceAll('\n', '\uE007')].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      ),
    screenshot: () => send('/screenshot'),
    close: () => send('', undefined, 'DELETE').finally(() => [driver, screen].forEach((one) => one.kill())),
  };
}

export function findWebKit(): () => Promise<Tab> {
  const advice = 'WebKit is tested on Linux (on Debian: apt install webkit2gtk-driver xvfb)';
  const [driver, screen] = [findProgram(['WebKitWebDriver'], advice), findProgram(['Xvfb'], advice)];
  return () => open(driver, screen);
}
