import { PROCESSES, validate, type SummaryOfProcess } from '@urbansky/contracts';
import {
  CoverageResult,
  planCoverage,
  TileRunner,
  type CoveragePlan,
  type Engine,
  type TileReport,
} from '@urbansky/engine';
import type { JobClaim, TileClaim } from '@urbansky/store';
import { LRUCache } from 'lru-cache';
import type { Process } from './job-run.js';

/** Tiles of this many coverages may take turns in one thread without loading their districts again. */
const RUNNERS_KEPT = 3;

const runners = new LRUCache<string, TileRunner>({ max: RUNNERS_KEPT });

/** Only cuts the job up. It ends in `assemble`, once `runTile` has done every tile. */
export const coverage: Process<'coverage'> = async (inputs, run) => {
  const { plan, tiles } = await planCoverage(run.engine, inputs);
  await run.engine.store.tiles.cutUp(run.claim, plan, tiles);
  return undefined;
};

export async function runTile(engine: Engine, claim: TileClaim): Promise<void> {
  const { jobs, tiles } = engine.store;
  const { id } = claim.job;
  let runner = runners.get(id);
  if (!runner) {
    const order = await jobs.order(claim.job);
    if (!order) return;
    runner = await TileRunner.open(
      engine,
      validate(PROCESSES.coverage.inputs, order.inputs, 'inputs'),
      (await tiles.plan(id)) as CoveragePlan,
    );
    runners.set(id, runner);
  }
  const { tile, report } = await runner.run(claim.block);
  await tiles.complete(claim, { report, figures: new Uint8Array(tile.figures.buffer), series: tile.packedSeries() });
}

export async function assemble({ store }: Engine, claim: JobClaim): Promise<void> {
  const order = await store.jobs.order(claim);
  if (!order) return;
  const result = await CoverageResult.open(store, claim.id);
  const { grid, epochs, heightsM, warnings } = result.plan;
  const heights = [];
  for (const level of heightsM.keys()) heights.push(await result.totals(level));

  const reports = (await store.tiles.reports(claim.id)) as TileReport[];
  const ages = reports.flatMap(({ orbitAges }) => orbitAges).sort((a, b) => a.oldestS - b.oldestS);
  const byKind = new Map(reports.toReversed().flatMap((report) => Object.entries(report.warnings)));
  const context = {
    ...reports[0],
    ephemerisIds: [...new Set(reports.flatMap(({ ephemerisIds }) => ephemerisIds))].sort(),
    orbitAges: [...new Map(ages.map((age) => [age.kind, age])).values()],
    warnings: [...warnings, ...[...byKind.values()].sort().map((message) => `In some cells: ${message}`)],
  };
  const { fidelity } = validate(PROCESSES.coverage.inputs, order.inputs, 'inputs');
  const summary: SummaryOfProcess<'coverage'> = {
    fidelity,
    bbox: result.bbox,
    columns: grid.columns,
    rows: grid.rows,
    epochs,
    heights,
    ...context,
  };
  await store.jobs.succeed(claim, { summary, context });
}
