import type { ProcessId, SkyAnswer, Urbansky } from '@urbansky/client';
import { Option, type Command } from 'commander';
import { jsonOf, numberOf, numbersOf, UsageError, type Globals } from './arguments.js';
import { factsOf, print, tableOf } from './printing.js';
import { withService } from './service.js';
import {
  idOf,
  sourcesOf,
  sourceOption,
  study,
  uploadOption,
  withCityOptions,
  withStudyOptions,
  type StudyOptions,
} from './study.js';

const DAY_MS = 86_400_000;

interface Window {
  start?: string;
  end?: string;
  step: number;
}

interface PredictOptions extends StudyOptions, Window {
  at?: number[];
  height: number;
  track?: string[];
  trackOption?: Record<string, string>;
}

interface CoverageOptions extends StudyOptions, Window {
  bbox?: number[];
  area?: { features?: { geometry: object }[]; geometry?: object };
  cell?: number;
  heights?: number[];
  full?: boolean;
}

const now = (): string => `${new Date().toISOString().slice(0, 19)}Z`;

/** The commands that go from files to a result. */
export function addStudyCommands(program: Command): void {
  const globals = (): Globals => program.opts();

  withCityOptions(program.command('predict').description('predict reception at a place or along a track'))
    .addOption(new Option('--at <lat,lon>', 'the place').argParser((text) => numbersOf(text, 2, 2)).conflicts('track'))
    .option('--height <metres>', 'above the ground', numberOf, 1.5)
    .addOption(sourceOption('--track', 'places with times'))
    .addOption(uploadOption('--track-option', 'heightAboveGroundM=1.5'))
    .option('--start <time>', 'such as 2024-05-01T09:00:00Z; by default now')
    .option('--end <time>', 'by default only the start is predicted')
    .option('--step <seconds>', 'between epochs', numberOf, 60)
    .action((options: PredictOptions) => {
      if (!options.at && !options.track) throw new UsageError('Give --at or --track.');
      return withService(globals(), (client) => predict(client, globals(), options));
    });

  withStudyOptions(
    program.command('analyze').description('measure the multipath of a recording, or its differences to a base'),
  )
    .argument('<recording...>', 'files, or the id of a data set', sourcesOf)
    .addOption(sourceOption('--base', 'a receiver that recorded at the same time'))
    .action((recording: string[], options: StudyOptions & { base?: string[] }) =>
      withService(globals(), async (client) => {
        const [observationId, baseObservationId] = [
          await idOf(client, 'observations', recording),
          await idOf(client, 'observations', options.base),
        ];
        if (baseObservationId) {
          const { jobID, summary } = await study(client, 'differences', options, {
            roverObservationId: observationId,
            baseObservationId,
          });
          const { baselineEnuM, solution, signals } = summary;
          print(
            globals(),
            { jobID, ...summary },
            () =>
              `${factsOf({ jobID, baselineEnuM, solution })}\n${tableOf(signals, ['system', 'band', 'samples', 'phaseSigmaM', 'codeSigmaM', 'slips'])}`,
          );
        } else {
          const { jobID, summary } = await study(client, 'multipath', options, { observationId });
          print(
            globals(),
            { jobID, ...summary },
            () =>
              `${tableOf(summary.signals, ['system', 'code', 'method', 'samples', 'rmsM', 'meanCn0DbHz', 'slips', 'cutoffDbHz'])}\nJob ${jobID}`,
          );
        }
      }),
    );

  withCityOptions(program.command('coverage').description('map where GNSS works'))
    .addOption(
      new Option('--bbox <west,south,east,north>').argParser((text) => numbersOf(text, 4, 4)).conflicts('area'),
    )
    .option('--area <file>', 'GeoJSON with one polygon', jsonOf)
    .option('--cell <metres>', 'by default 10', numberOf)
    .option('--heights <metres,...>', 'above the ground; by default 1.5', (text) => numbersOf(text))
    .option('--start <time>', 'by default now')
    .option('--end <time>', 'by default a day after the start')
    .option('--step <seconds>', 'between epochs', numberOf, 900)
    .option('--full', 'with echoes and diffraction, which takes far longer')
    .action((options: CoverageOptions) => {
      const inputs = coverageInputs(options);
      return withService(globals(), async (client) => {
        const { jobID, summary } = await study(client, 'coverage', options, inputs);
        print(globals(), { jobID, ...summary }, () => `${tableOf(summary.heights)}\nJob ${jobID}`);
      });
    });

  withCityOptions(
    program.command('run <process>').description('run any process, such as planning or routes, with --inputs'),
  ).action((processId: ProcessId, options: StudyOptions) =>
    withService(globals(), async (client) => {
      const { jobID, summary } = await study(client, processId, options, {});
      print(globals(), { jobID, ...summary }, () => factsOf({ jobID, ...summary }));
    }),
  );
}

async function predict(client: Urbansky, globals: Globals, options: PredictOptions): Promise<void> {
  const { at, height, start = now(), end = start, step } = options;
  const where = at
    ? { site: { lat: at[0], lon: at[1], heightAboveGroundM: height }, start, end, stepS: step }
    : { trackId: await idOf(client, 'tracks', options.track, options.trackOption) };
  const results = await study(client, 'prediction', options, where);
  const { jobID, summary } = results;
  if (summary.epochs > 1) {
    print(globals, { jobID, ...summary }, () => factsOf({ jobID, ...summary }));
    return;
  }
  const [epoch] = ((await (await results.download('epochs')).json()) as SkyAnswer).epochs;
  const rows = epoch.satellites.map((satellite) => ({
    ...satellite,
    behind: satellite.blockedBy?.name ?? satellite.blockedBy?.buildingId,
  }));
  const { time, inSight, tracked, dop, horizontalErrorM } = epoch;
  print(globals, { jobID, ...summary, epoch }, () =>
    [
      tableOf(rows, ['id', 'azimuthDeg', 'elevationDeg', 'reception', 'cn0DbHz', 'trackingProbability', 'behind']),
      factsOf({ jobID, time, inSight, tracked, pdop: dop?.pdop ?? 'no fix', horizontalErrorM }),
    ].join('\n'),
  );
}

function coverageInputs({ bbox, area, cell, heights, start = now(), end, step, full }: CoverageOptions): object {
  if (!bbox && !area) throw new UsageError('Give --bbox or --area.');
  if (area?.features && area.features.length !== 1)
    throw new UsageError('--area must hold exactly one feature, which may be a MultiPolygon.');
  if (Number.isNaN(Date.parse(start))) throw new UsageError('Write --start like 2024-05-01T09:00:00Z.');
  return {
    bbox,
    area: area?.features?.[0].geometry ?? area?.geometry ?? area,
    cellM: cell,
    heightsAboveGroundM: heights,
    start,
    end: end ?? new Date(Date.parse(start) + DAY_MS - 1000 * step).toISOString(),
    stepS: step,
    fidelity: full ? 'full' : undefined,
  };
}
