import { createHmac, randomUUID } from 'node:crypto';
import { ApiError, JobFailed, Urbansky } from '@urbansky/client';
import { Client, form } from '../support/client.js';
import { listen } from '../support/listener.js';
import { until } from '../support/processes.js';
import { nominalSp3 } from '../support/worlds.js';

const client = new Client();
const EXECUTION = '/processes/prediction/execution';
const start = '2032-01-10T01:00:00Z';

let quick, slow;
beforeAll(async () => {
  const { id } = await client.upload('ephemerides', [nominalSp3('2032-01-10T00:00:00Z')], { synthetic: true });
  quick = { ephemerisIds: [id], site: { lat: 35, lon: 140, heightAboveGroundM: 2 }, start, end: start, stepS: 1 };
  slow = { ...quick, end: '2032-01-10T23:00:00Z' };
});

const eventsIn = (text: string) => [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data));

test('a poll with the ETag gets a 304 until the job changes', async () => {
  const path = `/jobs/${(await client.ended(await client.submit('prediction', quick))).jobID}`;
  const polling = client.with({ 'if-none-match': (await client.send(path)).headers.get('etag') });
  expect(await polling.send(path)).toMatchObject({ status: 304, body: '' });
  await client.call(path, undefined, 'DELETE');
  expect(await polling.send(path)).toMatchObject({ status: 200, body: { status: 'dismissed' } });
});

test('events tell rising progress, and end with the job', async () => {
  const path = `/jobs/${await client.submit('prediction', { ...slow, stepS: 20 })}`;
  const { headers, body } = await client.send(`${path}/events`);
  const progress = eventsIn(body).map((job) => job.progress);
  expect(headers.get('content-type')).toBe('text/event-stream');
  expect(new Set(progress).size).toBeGreaterThan(2);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(eventsIn(body).at(-1)).toEqual(await client.call(path));
  expect((await client.with({ 'last-event-id': /^id: (.*)/m.exec(body)[1] }).send(`${path}/events`)).status).toBe(204);
});

test('an Idempotency-Key makes one job of many requests, even at once, and refuses another body', async () => {
  const keyed = client.with({ 'idempotency-key': randomUUID() });
  const answers = await Promise.all(Array.from({ length: 6 }, () => keyed.call(EXECUTION, { inputs: quick })));
  await client.ended(answers[0].jobID);
  for (const answer of [...answers, await keyed.call(EXECUTION, { inputs: quick })]) expect(answer).toEqual(answers[0]);
  expect(await keyed.send(EXECUTION, { inputs: slow })).toMatchObject({
    status: 422,
    body: { detail: expect.stringMatching(/another request/) },
  });
});

test('it makes one data set of many uploads too, and is free again once that is deleted', async () => {
  const [keyed, name] = [client.with({ 'idempotency-key': randomUUID() }), randomUUID()];
  const upload = (lat: number, options = {}) =>
    keyed.send('/tracks', form([{ name, bytes: `time,lat,lon,agl\n${start},${lat},140,2\n` }], options));
  const answers = await Promise.all([35, 35, 35].map((lat) => upload(lat)));
  for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: answers[0].body });
  expect(answers.filter(({ headers }) => headers.get('idempotent-replayed'))).toHaveLength(2);
  for (const other of [await upload(36), await upload(35, { timeSystem: 'gps' })])
    expect([other.status, other.body.detail]).toEqual([422, expect.stringMatching(/another request/)]);
  expect((await client.call('/tracks')).items.filter((track) => track.name === name)).toHaveLength(1);

  await client.call(`/tracks/${answers[0].body.id}`, undefined, 'DELETE');
  expect((await upload(36)).status).toBe(201);
});

describe('a batch', () => {
  const batchOf = (...inputs) => ({ jobs: inputs.map((each) => ({ processID: 'prediction', inputs: each })) });

  test('has one status, and keeps its jobs in order', async () => {
    const { batchID, jobIDs } = await client.call(
      '/batches',
      batchOf(...[0, 1, 2].map((more) => ({ ...quick, end: `2032-01-10T01:00:0${more}Z` }))),
    );
    const last = eventsIn(await client.call(`/batches/${batchID}/events`)).at(-1);
    expect(last).toMatchObject({ status: 'successful', progress: 100, counts: { successful: 3, failed: 0 } });
    for (const [at, id] of jobIDs.entries())
      expect((await client.call(`/jobs/${id}/results/summary`)).epochs).toBe(at + 1);
    expect((await client.call(`/jobs?batchID=${batchID}`)).jobs.map(({ jobID }) => jobID)).toEqual(jobIDs.toReversed());
  });

  test('is refused whole for one bad job, which is named', async () => {
    const keyed = client.with({ 'idempotency-key': randomUUID() });
    expect((await keyed.send('/batches', batchOf(quick, { ...quick, mask: 5 }))).body.detail).toMatch(
      '/jobs/1/inputs/mask',
    );
    expect((await keyed.send('/batches', batchOf(quick, { ...quick, receiver: 'none' }))).body.detail).toMatch(
      /^\/jobs\/1: .*receiver/,
    );
    expect((await keyed.call('/batches', batchOf(quick))).jobIDs).toHaveLength(1);
  });

  test('keeps what is done when it is dismissed', async () => {
    const { batchID, jobIDs } = await client.call('/batches', batchOf(quick, slow));
    await client.ended(jobIDs[0]);
    expect(await client.call(`/batches/${batchID}`, undefined, 'DELETE')).toMatchObject({
      status: 'dismissed',
      counts: { successful: 1, dismissed: 1 },
    });
  });
});

describe('callbacks', () => {
  const subscriberAt = (url) => ({
    successUri: `${url}/success`,
    failedUri: `${url}/failed`,
    inProgressUri: `${url}/started`,
  });

  test('are signed, and tried again under the same id until they are taken', async () => {
    const { calls, url } = await listen(({ path }, earlier) => [
      path === '/success' && earlier.every((call) => call.path !== path) ? 500 : 200,
    ]);
    const { jobID } = await client.call(EXECUTION, { inputs: quick, subscriber: subscriberAt(url) });
    const { items } = await client.waitFor(`/jobs/${jobID}/callbacks`, (state) =>
      state.items.every(({ delivered }) => delivered),
    );
    expect(items).toMatchObject([
      { event: 'inProgress', attempts: 1 },
      { event: 'success', attempts: 2, lastError: 'It answered 500.' },
    ]);

    const secret = Buffer.from((await client.call('/project')).webhookSecret.replace('whsec_', ''), 'base64');
    for (const { headers, body } of calls) {
      const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
      expect(headers['webhook-signature']).toBe(`v1,${createHmac('sha256', secret).update(signed).digest('base64')}`);
    }
    const [first, second] = calls.filter(({ path }) => path === '/success');
    expect(first.headers['webhook-id']).toBe(second.headers['webhook-id']);
    expect(JSON.parse(second.body)).toEqual(await client.call(`/jobs/${jobID}`));
  });

  test('tell of a dismissal', async () => {
    const { calls, url } = await listen();
    const { jobID } = await client.call(EXECUTION, { inputs: slow, subscriber: { failedUri: url } });
    await client.call(`/jobs/${jobID}`, undefined, 'DELETE');
    expect(JSON.parse((await until(() => calls[0])).body)).toMatchObject({ jobID, status: 'dismissed' });
  });

  test('to an address that the operator has not allowed are refused', async () => {
    const { url } = await listen(undefined, '127.0.0.2');
    const { body } = await client.send(EXECUTION, { inputs: quick, subscriber: subscriberAt(url) });
    expect(body).toMatchObject({ status: 422, detail: expect.stringMatching(/successUri.*CALLBACK_NETWORKS/) });
  });
});

describe('the client', () => {
  const urbansky = new Urbansky({ url: client.url });

  test('runs a job, and reads its tables', async () => {
    const seen = [];
    const results = await urbansky.run(
      'planning',
      { ...quick, end: '2032-01-10T02:00:00Z', stepS: 600 },
      ({ status }) => seen.push(status),
    );
    expect([results.summary.epochs, seen.at(-1)]).toEqual([7, 'successful']);
    expect(await results.rows('epochs', { start: '2032-01-10T01:50:00Z' })).toHaveLength(2);
  });

  test('throws problems and failures as errors of their own', async () => {
    await expect(urbansky.upload('ephemerides', [new File(['nothing'], 'a.txt')])).rejects.toThrow(ApiError);
    await expect(urbansky.run('prediction', slow, ({ jobID }) => urbansky.dismiss(jobID))).rejects.toThrow(JobFailed);
  });

  test.each([
    ['a job', (client) => client.submit('prediction', quick)],
    ['an upload', (client) => client.upload('tracks', [])],
  ])('sends %s again under the same key after a 503', async (_, send) => {
    const { calls, url } = await listen(() => [503]);
    await expect(send(new Urbansky({ url, retries: 2 }))).rejects.toMatchObject({ problem: { status: 503 } });
    expect(calls.map(({ headers }) => headers['idempotency-key'])).toEqual(
      Array(3).fill(calls[0].headers['idempotency-key'].toString()),
    );
  });
});
