import { Client } from '../support/client.js';
import { dataCsv, dataFile, dataJson, describeWithData } from '../support/data.js';
import { inputFile } from '../support/files.js';
import { readRecording } from '../support/simulated-receiver.js';

const { round } = Math;
const client = new Client();
const ESBC_ORBITS = 'nav/ESBC00DNK_R_20201770000_01D_MN.rnx.gz';
const upload = async (collection, ...names) =>
  (
    await client.upload(
      collection,
      names.map((name) => dataFile(`gnss/${name}`)),
    )
  ).id;

describeWithData('real recordings', () => {
  test('every RINEX file gives the epochs, values and lost locks that an independent counter finds', async () => {
    for (const { file, expected } of dataJson('gnss/MANIFEST.json').files.filter(({ kind }) => kind === 'rinex-obs')) {
      const { times, blocks } = await readRecording(inputFile(dataFile(`gnss/${file}`)));
      const sums = {};
      let lostLocks = 0;
      for (const { satellite, columns } of blocks) {
        for (const [name, { values, lossOfLock }] of columns) {
          const present = values.filter((value) => value === value);
          const [count, sum] = sums[`${satellite[0]}:${name}`] ?? [0, '0'];
          sums[`${satellite[0]}:${name}`] = [
            count + present.length,
            String(present.reduce((total, value) => total + BigInt(round(value * 1000)), BigInt(sum))),
          ];
          lostLocks += lossOfLock?.filter((flags) => flags & 1).length ?? 0;
        }
      }
      const counted = Object.fromEntries(
        Object.entries(expected.valueCountAndSumMilli).filter(([, [count]]) => count > 0),
      );
      expect([file, times.length, lostLocks, sums]).toEqual([
        file,
        expected.epochs,
        expected.phaseValuesWithLliBit0,
        counted,
      ]);
    }
  });

  test("a day's multipath agrees with the peer's for every satellite and signal on which the two methods agree", async () => {
    const inputs = {
      observationId: await upload('observations', 'obs/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz'),
      ephemerisIds: [await upload('ephemerides', ESBC_ORBITS)],
    };
    const output = await client.run('multipath', inputs);
    const { rows } = await output('satellites');
    const agreed = dataCsv('gnss/expected/multipath-ESBC-by-satellite.csv').filter(
      (row) => row.mask_deg === '10' && row.code !== 'C3Q' && Math.abs(row.peer_rms_m / row.strict_rms_m - 1) < 0.01,
    );
    expect(agreed.length).toBeGreaterThan(300);
    for (const { sat, code, peer_rms_m: peerM } of agreed) {
      const { rmsM } = rows.find((row) => row.satellite === sat && row.code === code);
      expect([sat, code, Math.abs(rmsM / peerM - 1) < 0.02]).toEqual([sat, code, true]);
    }

    const slips = (await (await client.run('multipath', { ...inputs, maskDeg: 0 }))('events')).rows.filter(
      ({ kind }) => kind === 'slip',
    );
    const found = new Set(
      slips.map(
        ({ time, satellite, code }) =>
          `${new Date(Date.parse(time) + 18_000).toISOString().slice(0, 19)} ${satellite} ${code}`,
      ),
    );
    const known = dataCsv('gnss/expected/slips-ESBC.csv').filter(({ code }) => code !== 'C5Q' && code !== 'C8Q');
    expect(known.filter(({ time_gpst: time, sat, code }) => !found.has(`${time} ${sat} ${code}`))).toEqual([]);
  });

  test.each([
    [
      'b1',
      'WTZR00DEU_R_20201770000_01D_30S_MO_120epoch.rnx.gz',
      'WTZZ00DEU_R_20201770000_01D_30S_MO_120epoch.rnx.gz',
      ESBC_ORBITS,
    ],
    ['b2', '30400920.05o', '07590920.05o', 'nav/07590920.05n'],
  ])(
    "the baseline %s is within 5 mm of RTKLIB's, and its phase noise within 10 %%",
    async (set, base, rover, orbits) => {
      const { rtklib, baseArpXYZ } = dataJson('gnss/expected/baselines.json')[set];
      const output = await client.run('differences', {
        baseObservationId: await upload('observations', `obs/${base}`),
        roverObservationId: await upload('observations', `obs/${rover}`),
        ephemerisIds: [await upload('ephemerides', orbits)],
        baseEcefM: baseArpXYZ,
        systems: ['G'],
        maskDeg: 15,
      });
      const { baselineEnuM, signals, solution } = await output('summary');
      expect(solution).toBe('fixed');
      expect(Math.hypot(...baselineEnuM.map((value, axis) => value - rtklib.baselineENU[axis]))).toBeLessThan(0.005);
      for (const [band, sigmaMm] of Object.entries(rtklib.ddPhaseSdMm)) {
        expect(
          Math.abs((1000 * signals.find((signal) => signal.band === band).phaseSigmaM) / sigmaMm - 1),
        ).toBeLessThan(0.1);
      }
    },
  );

  test("two days at NYA1 correlate best near 245 s, and each satellite's advance is that of its orbit", async () => {
    const days = ['127', '128'];
    const recordings = [];
    for (const day of days)
      recordings.push({
        label: day,
        observationId: await upload('observations', `obs/NYA100NOR_S_2024${day}0000_01D_30S_MO.crx.gz`),
      });
    const ephemerisIds = [
      await upload('ephemerides', ...days.map((day) => `nav/NYA100NOR_S_2024${day}0000_01D_GN.rnx.gz`)),
    ];
    const output = await client.run('comparison', { recordings, ephemerisIds, systems: ['G'] });

    for (const { bestAdvanceS } of (await output('summary')).recordings[1].signals)
      expect(Math.abs(bestAdvanceS - 245)).toBeLessThan(5);
    const { rows } = await output('correlations?code=C1C');
    for (const { sat, orbit_advance_s: advanceS } of dataCsv('gnss/expected/sidereal-NYA1.csv')) {
      expect(Math.abs(rows.find(({ satellite }) => satellite === sat).advanceS - advanceS)).toBeLessThan(0.5);
    }
  });

  test('an NMEA log gives C/N0 against its own elevations, with no orbits', async () => {
    const observationId = await upload('observations', 'phone/MTV.Local1.ublox-F9K.20200206-181434.nmea.gz');
    const { fits, signals, station } = await (
      await client.run('multipath', { observationId, ephemerisIds: [] })
    )('summary');
    expect([signals, Math.round(station.lat), Math.round(station.lon)]).toEqual([[], 37, -122]);
    expect(fits.find(({ system, code }) => system === 'G' && code === 'S1C')).toMatchObject({
      relation: 'cn0-by-elevation',
      from: 10,
    });
  });

  test("a phone's own log and its RINEX agree on C/N0", async () => {
    const [log, rinex] = await Promise.all(
      ['phone/pixel6.txt', 'obs/pixel6.23o'].map((name) => upload('observations', name)),
    );
    const read = async (id) => (await client.call(`/observations/${id}/series?observable=S1C,S5Q&system=G,E`)).rows;
    const [fromLog, fromRinex] = [await read(log), await read(rinex)];
    // The two were written at different epochs of the same nine minutes.
    const meanOf = (rows, id, name) => {
      const values = rows.filter((row) => row.satellite === id && row[name]).map((row) => row[name]);
      return values.reduce((sum, value) => sum + value, 0) / values.length;
    };
    const satellites = [...new Set(fromRinex.map(({ satellite }) => satellite))];
    expect([...new Set(fromLog.map(({ satellite }) => satellite))]).toEqual(satellites);
    expect(Math.abs(fromLog[0].gpsTimeS - fromRinex[0].gpsTimeS)).toBeLessThan(18);
    for (const id of satellites)
      expect(Math.abs(meanOf(fromLog, id, 'S1C') - meanOf(fromRinex, id, 'S1C'))).toBeLessThan(1.5);
  });
});
