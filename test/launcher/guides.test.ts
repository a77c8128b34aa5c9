import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeWithGdal } from '../support/gdal.js';
import { ORBITS, recordingOf } from '../support/mixed-jobs.js';
import { ownService, scratch } from '../support/own-service.js';
import { finish, URBANSKY } from '../support/processes.js';

describeWithGdal('the guides', () => {
  const service = ownService();
  const directory = scratch([
    ORBITS.file,
    { ...recordingOf(1, 400), name: 'rover.rnx' },
    { ...recordingOf(2, 400), name: 'base.rnx' },
  ]);
  const tools = join(directory, 'node_modules/.bin');
  beforeAll(() => {
    mkdirSync(tools, { recursive: true });
    symlinkSync(resolve('.'), join(tools, '../urbansky'));
    symlinkSync(URBANSKY[1], join(tools, 'urbansky'));
  });

  test.each(readdirSync('docs/guides'))('every command of %s runs', async (page) => {
    const blocks = [...readFileSync(join('docs/guides', page), 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)];
    expect(blocks.length).toBeGreaterThan(0);
    for (const [, language, code] of blocks) {
      const command = language === 'js' ? ['node', '--input-type=module', '-e'] : ['bash', '-eo', 'pipefail', '-c'];
      const run = await finish(
        [...command, code],
        { URBANSKY_URL: service.client.url, PATH: `${tools}:${process.env.PATH}` },
        directory,
      );
      expect(run.code === 0 || run.output).toBe(true);
    }
  });
});
