/** `npm run record-release`: keeps what this version stores and answers, so that tests hold later ones to it. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Servers } from '../../bench/src/servers.js';
import { Client } from './client.js';
import { mixedJobs } from './mixed-jobs.js';
import { finish, freePort, isHealthy, launch, script, until, URBANSKY } from './processes.js';
import { samples } from './samples.js';

const directory = `test/releases/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const keep = (name: string, text: string) => writeFileSync(`${directory}/${name}.gz`, gzipSync(text, { level: 9 }));
// It throws if the version has been recorded, as that must never change.
mkdirSync(directory);

const servers = await Servers.start();
const settings = { ...servers.settings, PORT: await freePort() };
await finish(script('migrate'), settings);
const key = (await finish([...URBANSKY, 'keys', 'create', 'team'], settings)).stdout.trim();
const client = new Client(`http://127.0.0.1:${settings.PORT}`, { authorization: `Bearer ${key}` });
const [api, worker] = [launch(script('api'), settings), launch(script('worker'), settings)];
try {
  await until(() => isHealthy(client.url));
  const { inputs } = await mixedJobs(client, 20);
  const ids = {};
  for (const { name, collection, files, options } of (await samples()).filter((sample) =>
    /^(city.json|a.asc|a.las|track.csv|yuma.alm)$/.test(sample.name),
  ))
    ids[name] = (await client.upload(collection, files, options)).id;

  const { ephemerisIds, site, start } = inputs.prediction;
  const small = {
    prediction: { end: start },
    planning: { end: start },
    coverage: { cellM: 40 },
    routes: { stepM: 100 },
  };
  const jobs = Object.entries(inputs).map(([processID, own]) => ({
    processID,
    inputs: { ...own, ...small[processID] },
  }));
  const { batchID, jobIDs } = await client.call('/batches', { jobs });
  await client.waitFor(`/batches/${batchID}`, ({ status }) => status === 'successful');

  const paths = [
    `/batches/${batchID}`,
    '/receivers?offset=3',
    ...['ephemerides', 'observations', 'tracks', 'building-models', 'surfaces'].map((name) => `/${name}`),
  ];
  paths.push(
    `/building-models/${ids['city.json']}/buildings`,
    `/observations/${inputs.multipath.observationId}/series`,
  );
  for (const id of jobIDs) {
    const outputs = Object.entries(await client.call(`/jobs/${id}/results`)).filter(
      ([name, { formats }]) => formats.includes('json') && name !== 'tiles',
    );
    paths.push(
      `/jobs/${id}`,
      ...outputs.map(
        ([name]) => `/jobs/${id}/results/${name}?f=json${name === 'cell-series' ? '&lat=35.0008&lon=140.0008' : ''}`,
      ),
    );
  }
  const answers = {};
  for (const path of paths) answers[path] = { ...(await client.call(path)), links: undefined };

  // These wait in the dump, and between them read the data sets that no route gives back.
  await worker.stop();
  const point = { lat: 50.0124, lon: 9.00003, heightAboveGroundM: 2, time: start };
  const waiting = await client.call('/batches', {
    jobs: [
      { ephemerisIds, points: [point], terrainId: ids['a.asc'], surfaceId: ids['a.las'] },
      { ephemerisIds, points: [{ ...site, time: start }], buildingModelId: ids['city.json'] },
      { ephemerisIds: [ids['yuma.alm']], trackId: ids['track.csv'] },
    ].map((own) => ({ processID: 'prediction', inputs: own })),
  });

  const dump = execFileSync(
    'pg_dump',
    ['--inserts', '--no-owner', '--exclude-table-data=spatial_ref_sys', settings.DATABASE_URL],
    { maxBuffer: 2 ** 28 },
  );
  keep('dump.sql', dump.toString().replace(/^\\.*$/gm, ''));
  keep('answers.json', JSON.stringify({ key, answers, waitingBatchId: waiting.batchID }));
  keep('openapi.json', JSON.stringify(await client.call(`${client.url}/openapi.json`)));
} finally {
  await Promise.all([api.stop(), worker.stop()]);
  await servers.remove();
}
