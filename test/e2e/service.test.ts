import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Client } from '../support/client.js';

const client = new Client();

test('openapi.yaml is what the service serves, and is valid; "npm run openapi" renews it', async () => {
  const served = await client.call(`${client.url}/openapi.yaml`);
  expect(served).toBe(readFileSync('openapi.yaml', 'utf8'));
  expect(await new Validator().validate(served)).toEqual({ valid: true });
});

test('every link of the landing page answers', async () => {
  const { links } = await client.call('');
  expect(links.map(({ rel }) => rel)).toContain('service-doc');
  for (const { href } of links) expect([href, (await client.send(href)).status]).toEqual([href, 200]);
});

test.each([
  [400, /not valid JSON/, 'application/json'],
  [415, /application\/json/, 'application/x-www-form-urlencoded'],
])('a body that cannot be read is a %d problem', async (status, detail, type) => {
  const response = await fetch(`${client.url}/v1/sky`, {
    method: 'POST',
    headers: { 'content-type': type },
    body: '{points',
  });
  expect(await response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
});

test('an unknown route is a problem that points to the documentation', async () => {
  expect(await client.send('/skies')).toMatchObject({ status: 404, body: { detail: expect.stringMatching(/\/docs/) } });
});
