import type { SummaryOfProcess, TablesOf } from '@urbansky/contracts';
import {
  FootprintSampler,
  InputError,
  liftMesh,
  outlineBounds,
  roundOrNull,
  roundTo,
  type BuildingRecord,
  type HeightSource,
} from '@urbansky/core';
import {
  datumOf,
  heightSourceOf,
  isAbsolute,
  prepareBuildingHeights,
  readyDataset,
  type HeightsSetup,
} from '@urbansky/engine';
import { ModelTotals, Tally } from '@urbansky/formats';
import type { PlacedRecord, Store } from '@urbansky/store';
import type { Process } from './job-run.js';

/** A footprint whose roof is lower than this was bare ground at the time of the survey. */
const LOWEST_HEIGHT_M = 1;

type Row = NonNullable<TablesOf<'building-heights'>['heights']>[number];

export const buildingHeights: Process<'building-heights'> = async (inputs, run) => {
  const { store } = run.engine;
  const setup = await prepareBuildingHeights(run.engine, inputs);
  const { model, surface, terrain, rule } = setup;
  const surveyor = new Surveyor(store, setup);
  const totals = new ModelTotals();
  let withoutHeight = 0;

  await store.datasets.beginAs(
    run.jobId,
    'building-models',
    inputs.name ?? `${model.name}, with heights from ${surface.name}`.slice(0, 200),
  );
  for await (const { records, share } of store.buildings.pages(model.id, 'nearby')) {
    const [rows, built]: [Row[], BuildingRecord[]] = [[], []];
    for (const record of records) {
      const measured = record.kind === 'building' ? await surveyor.measure(record) : undefined;
      if (measured) rows.push(measured.row);
      built.push(measured?.building ?? surveyor.unchanged(record));
      await run.report(share, `Measured ${surveyor.counts.footprints} footprints`);
    }
    for (const building of built) totals.add(building, outlineBounds(building));
    withoutHeight += built.filter(({ roofM }) => roofM === null).length;
    await store.buildings.save(
      run.jobId,
      records.map(({ position }) => position),
      built,
    );
    await run.append('heights', rows);
  }
  for (const source of terrain ? [surface, terrain] : [surface]) await readyDataset(store, 'surfaces', source.id);
  if (surveyor.tallestM === -Infinity)
    throw new InputError(
      `No footprint of "${model.name}" has a roof in "${surface.name}". Check that it is a surface model, not bare terrain, and that it covers them.`,
    );
  await run.confirm('Storing the model');

  const warnings = surveyor.warnings();
  const tallestM = roundTo(surveyor.tallestM, 3);
  const { meshes, lowestBaseM, highestRoofM } = totals.facts();
  await store.buildings.refreshStatistics();
  await store.datasets.succeed(
    run.jobId,
    {
      ...model.summary,
      ...{ meshes, lowestBaseM, highestRoofM, withoutHeight, tallestStatedM: tallestM },
      ...{
        heightField: null,
        heightCandidates: [],
        baseField: null,
        estimated: surveyor.counts.fromNearest,
        implausible: surveyor.flat.count,
      },
      verticalReference: surveyor.isLevel ? 'ground' : 'ellipsoid',
      hasBases: !surveyor.isLevel,
    },
    warnings,
  );
  const summary: SummaryOfProcess<'building-heights'> = {
    buildingModelId: run.jobId,
    verticalReference: surface.summary.verticalReference,
    statistic: rule.statistic,
    classes: rule.classes ? [...rule.classes] : null,
    ground: !isAbsolute(surface)
      ? 'level'
      : !terrain
        ? 'surroundings'
        : terrain.summary.kind === 'points'
          ? 'ground-points'
          : 'terrain',
    ...surveyor.counts,
    tallestM,
    warnings,
  };
  return { summary, context: { buildingModelId: run.jobId, verticalReference: summary.verticalReference, warnings } };
};

/** Measures one footprint after another, and keeps count. */
class Surveyor {
  readonly counts = { footprints: 0, measured: 0, fromNearest: 0, unmeasured: 0 };
  readonly flat = new Tally();
  /** Whether the new model has heights above the ground only. */
  readonly isLevel: boolean;
  tallestM = -Infinity;
  private readonly missed = new Tally();
  private readonly offTerrain = new Tally();
  private readonly roofs: HeightSource;
  private readonly ground: HeightSource | undefined;

  constructor(
    store: Store,
    private readonly setup: HeightsSetup,
  ) {
    const { surface, terrain } = setup;
    this.isLevel = !isAbsolute(surface);
    this.roofs = heightSourceOf(store, surface);
    this.ground = terrain && (terrain.id === surface.id ? this.roofs : heightSourceOf(store, terrain));
  }

  async measure(record: PlacedRecord): Promise<{ row: Row; building: BuildingRecord | undefined }> {
    const { id, position: index, centre } = record;
    const sampler = new FootprintSampler(record);
    const { samples, rule, roofM } = await sampler.roof(this.roofs, this.setup.rule);
    const groundM = rule === 'none' ? NaN : await this.groundOf(sampler, record, roofM);
    const heightM = roofM - groundM >= LOWEST_HEIGHT_M ? roofM - groundM : NaN;
    const [lat, lon] = [centre.lat, centre.lon].map((degrees) => roundTo(degrees, 7));
    const row = {
      id,
      index,
      lat,
      lon,
      samples,
      rule,
      roofM: roundOrNull(roofM, 3),
      groundM: roundOrNull(groundM, 3),
      heightM: roundOrNull(heightM, 3),
    };

    this.counts.footprints++;
    this.counts[row.heightM === null ? 'unmeasured' : rule === 'inside' ? 'measured' : 'fromNearest']++;
    if (row.heightM === null) {
      (Number.isNaN(groundM) ? this.missed : this.flat).add(id);
      return { row, building: undefined };
    }
    this.tallestM = Math.max(this.tallestM, heightM);
    const baseM = groundM + datumOf(this.setup.surface, centre);
    return {
      row,
      building: { ...record, mesh: undefined, baseM, roofM: baseM + heightM, raised: false, fromGround: this.isLevel },
    };
  }

  unchanged(record: BuildingRecord): BuildingRecord {
    const { baseM, roofM, mesh, fromGround } = record;
    if (!this.isLevel || fromGround) return record;
    return {
      ...record,
      baseM: 0,
      roofM: roofM && roofM - baseM,
      mesh: mesh && liftMesh(mesh, -baseM),
      fromGround: true,
    };
  }

  warnings(): string[] {
    return [
      ...this.missed.report(
        'Footprints without samples, which keep what height they had',
        'The surface may not reach them.',
      ),
      ...this.flat.report(
        `Footprints with less than ${LOWEST_HEIGHT_M} m on them, which keep what height they had`,
        'They may be newer than the survey.',
      ),
      ...this.offTerrain.report(
        'Footprints beyond the terrain, whose ground was estimated from the surface around them',
      ),
      ...(this.ground || this.isLevel
        ? []
        : [
            'The ground was estimated from the low places around each footprint, which is too low on a slope or a quay. Give terrainId if there is a terrain model.',
          ]),
    ];
  }

  /** In the surface's vertical reference. */
  private async groundOf(sampler: FootprintSampler, { id, centre }: BuildingRecord, roofM: number): Promise<number> {
    const { surface, terrain } = this.setup;
    if (this.isLevel) return 0;
    if (terrain && this.ground) {
      const groundM = await sampler.groundFromTerrain(this.ground);
      if (!Number.isNaN(groundM)) return groundM + datumOf(terrain, centre) - datumOf(surface, centre);
      this.offTerrain.add(id);
    }
    return sampler.groundFromSurroundings(this.roofs, roofM);
  }
}
