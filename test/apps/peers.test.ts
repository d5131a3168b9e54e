import fs from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../../scripts/paths.ts';
import { buildAndServe, createApp, pageOpener, publish } from './app.ts';
import { workReports } from './reports.ts';

const open = pageOpener();
const tsc = 'tsc --noEmit --strict --jsx react-jsx --module preserve --target es2022';

test('an app with the optional peers type-checks, builds and works', async () => {
  const app = createApp('react-19', 'peers');
  await app.run(`${tsc} --skipLibCheck Reports.tsx`);
  await workReports(await open(await buildAndServe(app)));
});

test('an app with none of them does too, and is told which one an entry needs', async () => {
  const app = createApp('no-peers', 'no-peers');
  const peers = Object.keys(JSON.parse(read('package.json')).peerDependenciesMeta);
  expect(peers.filter((name) => fs.existsSync(`${app.root}/../node_modules/${name}`))).toEqual([]);
  await app.run(`${tsc} main.tsx`);
  await publish(await open(await buildAndServe(app)));

  fs.writeFileSync(`${app.root}/main.tsx`, "import { LineChart } from 'lacquer-ui/chart'; console.log(LineChart);");
  await expect(app.run('vite build')).rejects.toThrow(/recharts/);
});
