import { Client } from '../support/client.js';
import { dataCsv, describeWithData } from '../support/data.js';
import { DRIVES, pointOf, uploadDrive } from '../support/drives.js';

const client = new Client();

describeWithData('real streets', () => {
  test.each(DRIVES)('%s: line of sight and skyline agree with an independent table', async (name, buildings) => {
    const rows = dataCsv(`urban/${name}/reference-los.csv`);
    const points = [...new Map(rows.map((row) => [row.time, pointOf(row)])).values()];
    const output = await client.run('prediction', { ...(await uploadDrive(client, name, buildings)), points });
    const { epochs } = await output('epochs');

    const agreeing = rows.filter((row) => {
      const { lineOfSight, blockedBy } = epochs
        .find(({ time }) => time === row.time)
        .satellites.find(({ id }) => id === row.satellite);
      return row.los === '1' ? lineOfSight : Math.abs(blockedBy?.skylineDeg - (row.elevation - row.margin)) < 0.1;
    });
    expect(agreeing.length / rows.length).toBeGreaterThan(0.995);
  });
});
