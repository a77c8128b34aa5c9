import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { COLLECTIONS, datasetSchema } from '@urbansky/contracts';
import { Client, form } from '../support/client.js';
import { box, geoJsonOf, nominalSp3 } from '../support/worlds.js';

const client = new Client();
const ORBITS = nominalSp3('2030-01-01T00:00:00Z', 3);
const CITY = geoJsonOf([box('a', [0, 0, 10, 10], 20)]);
const names = async (collection) => (await client.call(`/${collection}?limit=1000`)).items.map(({ name }) => name);

test('an ephemeris is uploaded, read, listed and deleted', async () => {
  const created = await client.send(
    '/ephemerides',
    form([{ name: 'orbits.bin', bytes: gzipSync(ORBITS.bytes) }], { name: 'mine' }),
  );
  expect(created.status).toBe(201);
  expect(
    datasetSchema.extend({ summary: COLLECTIONS.ephemerides.summary.strict() }).strict().parse(created.body),
  ).toMatchObject({
    status: 'ready',
    error: null,
    warnings: [],
    summary: { format: 'SP3-d', start: '2030-01-01T00:00:00Z', end: '2030-01-01T03:00:00Z' },
  });

  const location = created.headers.get('location');
  expect(await client.call(location)).toEqual(created.body);
  expect(await names('ephemerides')).toContain('mine');
  expect((await client.send(`/building-models/${created.body.id}`)).status).toBe(404);
  expect((await client.send(location, undefined, 'DELETE')).status).toBe(204);
  expect((await client.send(location)).status).toBe(404);
});

test('lists are paged by next links', async () => {
  const uploads = [];
  for (const name of ['first', 'second'])
    uploads.push((await client.upload('building-models', [CITY], { name, verticalReference: 'ellipsoid' })).id);
  const seen = [];
  for (let url = '/building-models?limit=1'; url;) {
    const { items, links } = await client.call(url);
    seen.push(...items.map(({ id }) => id));
    url = links.find(({ rel }) => rel === 'next')?.href;
  }
  expect([...new Set(seen.filter((id) => uploads.includes(id)))]).toEqual(uploads.toReversed());
});

test('a self-crossing outline is repaired and one without area is skipped, each by name', async () => {
  const bowTie = {
    id: 'bow-tie',
    rings: [
      [
        [0, 0],
        [20, 20],
        [20, 0],
        [0, 20],
      ],
    ],
    top: 10,
  };
  const spike = {
    id: 'spike',
    rings: [
      [
        [30, 0],
        [40, 0],
        [30, 0],
        [40, 0],
      ],
    ],
    top: 10,
  };
  const { summary, warnings } = await client.upload('building-models', [geoJsonOf([bowTie, spike])], {
    verticalReference: 'ellipsoid',
  });
  expect(COLLECTIONS['building-models'].summary.strict().parse(summary)).toMatchObject({
    buildings: 1,
    repaired: 1,
    skipped: 1,
  });
  expect(warnings).toEqual([expect.stringMatching(/no area.*"spike"/), expect.stringMatching(/repaired.*"bow-tie"/)]);
});

test('one bad file refuses the whole upload with its line, and leaves nothing', async () => {
  const bad = { name: 'bad.sp3', bytes: ORBITS.bytes.replace(/^PG02 .{5}/m, 'PG02 oops!') };
  const { status, headers, body } = await client.send('/ephemerides', form([ORBITS, bad], { name: 'refused' }));
  expect([status, headers.get('content-type')]).toEqual([422, expect.stringContaining('application/problem+json')]);
  expect(body).toMatchObject({
    status: 422,
    title: 'Unprocessable Entity',
    detail: expect.stringMatching(/^bad\.sp3, line 27: "oops!/),
  });
  expect(await names('ephemerides')).not.toContain('refused');
});

test.each([
  [400, /\/colour is not a known field/, form([CITY], { colour: 'red' })],
  [400, /\/verticalReference.*"ellipsoid"/, form([CITY], { verticalReference: 'sea' })],
  [400, /no file/, form([], { name: 'nothing' })],
  [400, /plain text.*file=@/, form([], { file: 'city.geojson' })],
  [415, /multipart/, { type: 'FeatureCollection' }],
  [422, /verticalReference/, form([CITY])],
  [422, /SP3.*\/v1\/ephemerides/, form([ORBITS])],
  [413, /limit of 16 MB/, form([{ name: 'huge', bytes: new Uint8Array(16.5 * 2 ** 20) }])],
])('a wrong upload is a %d that says %s', async (status, detail, body) => {
  expect(await client.send('/building-models', body)).toMatchObject({
    status,
    body: { detail: expect.stringMatching(detail) },
  });
});

test('a connection serves the next request after an upload was refused half way', async () => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const statusOf = async (path, options = {}, body?) => {
    const sent = request(client.url + path, { agent, signal: AbortSignal.timeout(20_000), ...options }).end(body);
    const [response] = await once(sent, 'response');
    await once(response.resume(), 'end');
    return response.statusCode;
  };
  const data = new FormData();
  data.append('wrong-part', new Blob([new Uint8Array(2 ** 20)]), 'city.geojson');
  const encoded = new Response(data);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  expect(
    await statusOf('/v1/building-models', { method: 'POST', headers }, Buffer.from(await encoded.arrayBuffer())),
  ).toBe(400);
  expect(await statusOf('/health')).toBe(200);
  agent.destroy();
});
