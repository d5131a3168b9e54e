import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/browser.ts';
import { serve } from '../../scripts/serve.ts';
import { startDesktop } from './desktop.ts';
import { faultsOf, type Flow } from './flow.ts';
import { built, folder } from './site.ts';
import { heard, printed } from './transcript.ts';

/** Plays the flows in one Chromium to one Orca, and prints what is said. Returns the names of those that failed. */
export async function listen(flows: [string, Flow][], judges: boolean): Promise<string[]> {
  const desktop = await startDesktop(`${folder}/orca.log`);
  const site = await serve(built);
  const options = launchOptions();
  const browser = await chromium.launch({
    ...options,
    headless: false,
    env: desktop.env,
    args: [...options.args!, '--force-renderer-accessibility', '--window-position=0,0', '--window-size=1100,800'],
  });
  const failed = new Set<string>();
  try {
    const page = await browser.newPage({ viewport: null });
    await page.goto(site.url);
    // With no window manager, nothing else gives the window the keyboard.
    desktop.xdotool('search', '--sync', '--onlyvisible', '--name', '^Speech', 'windowfocus', '--sync');
    desktop.xdotool('mousemove', '1000', '700', 'click', '1');
    await desktop.listen((said) => heard(said) !== '');
    console.log(`Orca ${desktop.version}, Chromium ${browser.version()}`);

    for (const [name, flow] of flows) {
      console.log(`\n${name}`);
      // When the focused element goes, Orca picks another by itself. Were that the next page's, it would not say it again.
      await page.evaluate(() => window.clear());
      await desktop.listen();
      await page.evaluate((one) => window.show(one), flow.page);
      await desktop.listen();
      for (const step of flow.steps) {
        const { act } = step;
        if (typeof act === 'string') desktop.xdotool('key', '--delay', '150', ...act.split(' '));
        else await act(page);
        const said = await desktop.listen((soFar) => !judges || step.hear.every((one) => heard(soFar).includes(one)));
        console.log(`  ${(typeof act === 'string' ? act : act.name).padEnd(12)} ${printed(said)}`);
        for (const fault of judges ? faultsOf(step, heard(said)) : []) {
          console.log(`    FAIL: ${fault}`);
          failed.add(name);
        }
      }
    }
  } finally {
    await browser.close();
    await site.close();
    desktop.close();
  }
  return [...failed];
}
