import { render } from '@testing-library/react';
import * as TanStack from '@tanstack/react-router';
import { Dialog, DialogContent, DialogTrigger, useUrlParam } from 'lacquer-ui';
import { useState } from 'react';
import * as ReactRouter from 'react-router';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { watchRouters } from '../../src/components/dialog/routers.ts';
import { keepUrl, settle } from '../support/index.ts';

const press = (name: string) => page.getByRole('button', { name }).click();
const shown = () => [
  location.search,
  ...[...document.querySelectorAll('[role=dialog][data-open]')].map((one) => one.ariaLabel),
];
const expectShown = (...state: string[]) => expect.poll(shown).toEqual(state);

/** What the router's page last rendered with. */
let app: { guard(on: boolean): void; isAsking: boolean; stay(): void; leave(): void; visit(step: number): void };

function Page({ useRouter }) {
  const [isGuarded, guard] = useState(false);
  const [, setNote] = useUrlParam('note');
  app = { guard, ...useRouter(isGuarded) };
  return (
    <div style={{ paddingBlock: 1500 }}>
      <Dialog paramName="edit">
        <DialogTrigger>Edit</DialogTrigger>
        <DialogContent aria-label="edit">
          <Dialog paramName="help">
            <DialogTrigger>Help</DialogTrigger>
            <DialogContent aria-label="help" />
          </Dialog>
        </DialogContent>
      </Dialog>
      <button onClick={() => setNote('7')}>Note</button>
      <button onClick={() => (app.visit(9), setNote(null))}>Move on</button>
    </div>
  );
}

/** Each starts its router, and returns a way to read the search that the router holds. */
const routers = {
  'React Router'() {
    function useRouter(isGuarded: boolean) {
      const { state, reset, proceed } = ReactRouter.useBlocker(isGuarded);
      const navigate = ReactRouter.useNavigate();
      return { isAsking: state === 'blocked', stay: reset, leave: proceed, visit: (step) => navigate(`?step=${step}`) };
    }
    const router = ReactRouter.createBrowserRouter([{ path: '*', element: <Page useRouter={useRouter} /> }]);
    onTestFinished(() => router.dispose());
    render(<ReactRouter.RouterProvider router={router} />);
    return () => router.state.location.search;
  },
  'TanStack Router'() {
    function useRouter(isGuarded: boolean) {
      const { status, reset, proceed } = TanStack.useBlocker({
        shouldBlockFn: () => true,
        disabled: !isGuarded,
        enableBeforeUnload: false,
        withResolver: true,
      });
      const visit = (step) => router.navigate({ to: '.', search: { step } });
      return { isAsking: status === 'blocked', stay: reset, leave: proceed, visit };
    }
    const root = TanStack.createRootRoute({ component: () => <Page useRouter={useRouter} /> });
    const routeTree = root.addChildren([TanStack.createRoute({ getParentRoute: () => root, path: '$' })]);
    const router = TanStack.createRouter({ routeTree });
    onTestFinished(() => {
      router.history.destroy();
      delete window.__TSR_ROUTER__;
    });
    render(<TanStack.RouterProvider router={router} />);
    return () => router.state.location.searchStr;
  },
};

/** Starts at `?step=1`, and has the router go on to `?step=2`. */
async function start(name: keyof typeof routers) {
  const routerSearch = routers[name]();
  await expect.element(page.getByText('Edit')).toBeVisible();
  app.visit(2);
  await expectShown('?step=2');
  return routerSearch;
}

async function guard() {
  app.guard(true);
  await settle();
}

/** Goes back, and gives the blocker's question an answer. */
async function backAnd(answer: 'stay' | 'leave') {
  history.back();
  await expect.poll(() => app.isAsking).toBe(true);
  await settle();
  app[answer]();
  await expect.poll(() => app.isAsking).toBe(false);
}

beforeEach(() => {
  keepUrl();
  history.replaceState(null, '', '?step=1');
  const go = history.go.bind(history);
  const spy = vi.spyOn(history, 'go').mockImplementation((delta) => {
    if (!delta) throw new Error('The router would reload the page.');
    go(delta);
  });
  onTestFinished(() => spy.mockRestore());
});

describe.each(['React Router', 'TanStack Router'] as const)('%s', (name) => {
  test('under a blocker, dialogs open unasked, and each Back asks and then goes one step', async () => {
    await start(name);
    await guard();
    await press('Edit');
    await press('Help');
    await expectShown('?step=2&edit=true&help=true', 'edit', 'help');
    expect(app.isAsking).toBe(false);
    await backAnd('leave');
    await expectShown('?step=2&edit=true', 'edit');
    await backAnd('stay');
    await expectShown('?step=2&edit=true', 'edit');
    await backAnd('leave');
    await expectShown('?step=2');
    await backAnd('stay');
    await expectShown('?step=2');
    await backAnd('leave');
    await expectShown('?step=1');
  });

  test('Back is still guarded after Escape, and after the router has moved on', async () => {
    await start(name);
    await press('Edit');
    await userEvent.keyboard('{Escape}');
    await expectShown('?step=2');
    app.visit(3);
    await expectShown('?step=3');
    await guard();
    for (const search of ['?step=2', '?step=2', '?step=1']) {
      await backAnd('leave');
      await expectShown(search);
    }
  });

  test('a parameter cleared in the same click leaves a navigation alone', async () => {
    const routerSearch = await start(name);
    await press('Note');
    await expectShown('?step=2&note=7');
    await press('Move on');
    await expectShown('?step=9');
    await expect.poll(routerSearch).toBe('?step=9');
  });

  test('opening and closing does not scroll the page', async () => {
    await start(name);
    await settle();
    page.getByText('Edit').element().scrollIntoView({ block: 'center' });
    const top = scrollY;
    await press('Edit');
    await expectShown('?step=2&edit=true', 'edit');
    await settle();
    await userEvent.keyboard('{Escape}');
    await expectShown('?step=2');
    await settle();
    expect([top > 0, scrollY]).toEqual([true, top]);
  });
});

test("TanStack Router's search follows the dialog", async () => {
  const routerSearch = await start('TanStack Router');
  await press('Edit');
  await expect.poll(routerSearch).toBe('?step=2&edit=true');
  await userEvent.keyboard('{Escape}');
  await expect.poll(routerSearch).toBe('?step=2');
});

test("React Router's numbers are as it wrote them, once Back is over", async () => {
  await start('React Router');
  await press('Edit');
  history.back();
  await expectShown('?step=2');
  expect(history.state.idx).toBe(1);
});

test("without the Navigation API, React Router's blocker still asks at a Back from the dialog", async () => {
  // An earlier test's listener would outlive the stub, so this finds it and takes it off.
  const listen = vi.spyOn(navigation, 'addEventListener');
  watchRouters();
  navigation.removeEventListener(...listen.mock.lastCall);
  listen.mockRestore();
  vi.stubGlobal('navigation', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  await start('React Router');
  await press('Edit');
  await guard();
  await backAnd('stay');
  await expectShown('?step=2&edit=true', 'edit');
});
