import { readFileSync } from 'node:fs';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

test('docker-compose.yml runs the very commands that the end-to-end tests run on PostGIS and Redis', () => {
  const commands = [...readFileSync('docker-compose.yml', 'utf8').matchAll(/command: (node .*)/g)].map(
    ([, command]) => command,
  );
  expect(commands).toEqual([scripts.migrate, scripts.api, scripts.worker]);
});
