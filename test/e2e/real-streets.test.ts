import { Client } from '../support/client.js';
import { dataCsv, dataFile, dataJson, describeWithData } from '../support/data.js';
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

describeWithData('a real drive', () => {
  test('is predicted better than by the baselines, with a profile from its other half', async () => {
    const [name, buildings] = DRIVES[1];
    const inPlace = (file) => [dataFile(`urban/${name}/${file}`)];
    const rows = dataCsv(`urban/${name}/track.csv`);
    const inputs = {
      ...(await uploadDrive(client, name, buildings)),
      observationId: (await client.upload('observations', inPlace(dataJson(`urban/${name}/SOURCE.json`).runs.f9p))).id,
      trackId: (await client.upload('tracks', inPlace('track.csv'), { verticalReference: 'ellipsoid' })).id,
    };
    const [end, start] = rows.slice(rows.length >> 1).map(({ time }) => time);
    const halves = [{ end }, { start }];
    const ranks = [];
    for (const [at, half] of halves.entries()) {
      const { receiverId } = await (await client.run('calibration', { ...inputs, ...halves[1 - at] }))('summary');
      const output = await client.run('validation', { ...inputs, ...half, receiver: receiverId });
      const { fittedEpochs, models } = await output('summary');
      const [{ tracking, cn0, position }] = models;
      const [byPrediction, byElevation] = position;

      expect(fittedEpochs).toBe(0);
      expect(tracking.model.accuracy).toBeGreaterThan(Math.max(tracking.openSky.accuracy, tracking.viewshed.accuracy));
      expect(cn0[0].rmseDb).toBeLessThan(0.93 * cn0[0].viewshedRmseDb);
      expect(byPrediction.medianHorizontalErrorM).toBeLessThan(byElevation.medianHorizontalErrorM);
      ranks.push(byPrediction.informedRankCorrelation);
    }
    // On the second half alone, neither the model nor a viewshed ranks the errors.
    expect((ranks[0] + ranks[1]) / 2).toBeGreaterThan(0.1);
  });
});
