import type { BuildingRecord } from '@urbansky/core';
import { FieldSurvey, type BuildingOptions } from './buildings/field-choice.js';
import { labelOf, type Footprint } from './buildings/footprint.js';
import { Interpreter, type BuildingFacts } from './buildings/interpreter.js';
import { requireGeographic } from './buildings/outlines.js';
import { readGeoJsonFootprints } from './geojson/read-footprints.js';
import { fileError, type InputFile } from './input/input-file.js';
import { recognise } from './registry.js';

const BATCH_SIZE = 2000;

/** Positions within a batch of the buildings whose outlines were not valid. */
export interface Repairs {
  repaired: number[];
  /** Nothing was left of these. */
  collapsed: number[];
}

export type BuildingSink = (buildings: BuildingRecord[]) => Promise<Repairs>;

export interface BuildingImport {
  summary: BuildingFacts & { format: string; crs: string };
  warnings: string[];
}

/** Streams an upload into `sink`. A first pass finds the fields and any fault, before a single building is given out. */
export async function readBuildings(
  uploads: readonly InputFile[],
  options: BuildingOptions,
  sink: BuildingSink,
): Promise<BuildingImport> {
  const { files, warnings } = await recognise(uploads, 'buildings');
  const survey = new FieldSurvey(options);
  let features = 0;
  for await (const footprints of batchesOf(files)) {
    for (const footprint of footprints) {
      requireGeographic(footprint);
      survey.add(footprint);
    }
    features += footprints.length;
  }
  if (features === 0)
    throw fileError(files[0], 'the collection is empty: it has no features. Export the buildings again.');

  const interpreter = new Interpreter(survey.choose(), options);
  for await (const footprints of batchesOf(files)) {
    const kept = footprints.flatMap((footprint) => {
      const building = interpreter.interpret(footprint);
      return building ? [{ building, footprint }] : [];
    });
    const { repaired, collapsed } = await sink(kept.map(({ building }) => building));
    for (const index of repaired) interpreter.repaired.add(labelOf(kept[index].footprint));
    for (const index of collapsed) interpreter.withdraw(labelOf(kept[index].footprint));
  }

  const facts = interpreter.facts();
  warnings.push(...interpreter.warnings());
  if (facts.buildings === 0) {
    throw fileError(
      files[0],
      `no feature is a building. Upload Polygon or MultiPolygon footprints. ${warnings.join(' ')}`,
    );
  }
  return { summary: { format: 'GeoJSON', crs: 'OGC:CRS84', ...facts }, warnings };
}

async function* batchesOf(files: readonly InputFile[]): AsyncGenerator<Footprint[]> {
  let pending: Footprint[] = [];
  for (const file of files) {
    for await (const footprints of readGeoJsonFootprints(file)) {
      pending = pending.concat(footprints);
      while (pending.length >= BATCH_SIZE) yield pending.splice(0, BATCH_SIZE);
    }
  }
  if (pending.length > 0) yield pending;
}
