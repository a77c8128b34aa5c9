import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '../support/client.js';
import { scratch } from '../support/own-service.js';
import { finish, launch } from '../support/processes.js';

const packs = scratch();

const PROGRAM = `
  import { Urbansky } from 'urbansky';
  const urbansky = new Urbansky({ url: 'URL' });
  const now = new Date().toISOString();
  const site = { lat: 42, lon: -40, heightAboveGroundM: 2 };
  const ephemerisIds = (await urbansky.datasets('ephemerides')).map(({ id }) => id);
  const results = await urbansky.run('planning', { ephemerisIds, site, start: now, end: now });
  // @ts-expect-error The types know each process's summary.
  results.summary.signals;
  console.log(results.summary.epochs, (await results.download('sky-plot', { f: 'png' })).headers.get('content-type'));`;

async function succeed(command: string[], directory?: string) {
  const { code, stdout, output } = await finish(command, {}, directory);
  if (code !== 0) throw new Error(output);
  return stdout.trim();
}

describe.each([
  [
    'a tarball',
    async () => join(packs, (await succeed(['npm', 'pack', '--pack-destination', packs])).split('\n').at(-1)),
  ],
  ['a git URL, as last committed', () => `git+${pathToFileURL('.')}`],
])('installed from %s', (_, sourceOf) => {
  const directory = scratch([{ name: 'package.json', bytes: '{ "type": "module" }' }]);

  test('it serves the demo and the dashboard, and takes jobs from its typed client', async () => {
    await succeed(['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await sourceOf()], directory);
    const server = launch(['npx', '--no', 'urbansky', 'serve'], { PORT: '0' }, directory);
    try {
      const [, url] = await server.printed(/ready at (\S+),/);
      expect(server.output).toMatch(/\d+ of \d+ satellites in sight/);
      expect((await new Client(url).send(`${url}/dashboard/main.js`)).status).toBe(200);
      writeFileSync(join(directory, 'use.ts'), PROGRAM.replace('URL', url));
      await succeed(
        [resolve('node_modules/.bin/tsc'), '--strict', '--skipLibCheck', '--module', 'nodenext', 'use.ts'],
        directory,
      );
      expect(await succeed(['node', 'use.js'], directory)).toBe('1 image/png');
    } finally {
      await server.stop();
    }
  });
});
