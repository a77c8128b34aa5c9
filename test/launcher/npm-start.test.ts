import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '../support/client.js';
import { isHealthy, launch, script, until } from '../support/processes.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'urbansky-launcher-'));
const started = [];

async function start(command = script('start')) {
  const launcher = launch(command, { DATA_DIR, PORT: '0' });
  started.push(launcher);
  const [, url] = await launcher.printed(/ready at (\S+),/);
  return { launcher, client: new Client(url) };
}

/** The live processes of a launcher's group, as [pid, command line]. */
const groupOf = ({ child }) =>
  execFileSync('ps', ['-A', '-ww', '-o', 'pgid=,pid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([group, , state]) => +group === child.pid && !state.startsWith('Z'))
    .map(([, pid, , ...words]) => [+pid, words.join(' ')]);

const killAll = (launcher, pattern) =>
  groupOf(launcher)
    .filter(([, command]) => pattern.test(command))
    .map(([pid]) => process.kill(pid, 'SIGKILL'));

afterAll(async () => {
  for (const launcher of started) killAll(launcher, /./);
  await Promise.all(started.map(({ closed }) => closed));
  rmSync(DATA_DIR, { recursive: true });
});

// One installation goes through its life, so these run in order.
let launcher, client, demo, jobId;

test('the first start prints a demo prediction, with a request that repeats it', async () => {
  ({ launcher, client } = await start(['npm', 'start']));
  const [, url, body] = /curl -s (\S+) .* -d '(.*)'/.exec(launcher.output);
  demo = JSON.parse(body);
  const {
    epochs: [{ tracked }],
    warnings,
  } = await client.call(url, demo);
  expect(launcher.output).toContain(`${tracked} tracked`);
  expect(warnings).toEqual([expect.stringMatching(/Demo.*synthetic/)]);
  expect((await client.send('/sky', { points: demo.points })).status).toBe(422);
});

test('a second start on the same directory is refused, and the first goes on', async () => {
  const second = launch(script('start'), { DATA_DIR, PORT: '0' });
  started.push(second);
  expect(await second.closed).toBe(1);
  expect(second.output).toMatch(/in use by another running urbansky.*DATA_DIR/);
  expect(await isHealthy(client.url)).toBe(true);
});

test('databases that die are started again', async () => {
  expect(killAll(launcher, /embedded/)).toHaveLength(2);
  await launcher.printed(/being started again/);
  await until(() => isHealthy(client.url));
  expect((await (await client.run('prediction', demo))('summary')).epochs).toBe(1);
});

test('Ctrl-C in the middle of a job leaves no process behind', async () => {
  const {
    points: [{ time, ...site }],
    ...rest
  } = demo;
  jobId = await client.submit('prediction', {
    ...rest,
    site,
    start: time,
    end: new Date(Date.parse(time) + 86e6),
    stepS: 1,
  });
  await client.waitFor(`/jobs/${jobId}`, ({ status }) => status === 'running');
  process.kill(-launcher.child.pid, 'SIGINT');
  await launcher.closed;
  expect(groupOf(launcher)).toEqual([]);
});

test('the next start has the data, no second demo, and takes the job up again', async () => {
  ({ launcher, client } = await start());
  expect((await client.call('/building-models')).items.map(({ id }) => id)).toEqual([demo.buildingModelId]);
  await client.waitFor(`/jobs/${jobId}`, ({ status, progress }) => status === 'running' && progress > 0);
  await client.call(`/jobs/${jobId}`, undefined, 'DELETE');
});

test('even a launcher that is killed outright leaves no process, and no lock', async () => {
  launcher.child.kill('SIGKILL');
  await launcher.closed;
  expect(groupOf(launcher)).toEqual([]);
  ({ launcher, client } = await start(['npm', 'start']));
  expect((await client.call('/sky', demo)).epochs).toHaveLength(1);
});

test('a signal to npm alone stops everything too', async () => {
  await launcher.stop();
  expect(groupOf(launcher)).toEqual([]);
});
