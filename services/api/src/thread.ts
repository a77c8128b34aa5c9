/** The API's heavy work, which runs in threads. */
import {
  isPlot,
  type ItemsQuery,
  type OutputFormat,
  type OutputQuery,
  type PredictionInputs,
  type PROCESSES,
  type ProcessId,
} from '@urbansky/contracts';
import type { EpochResult } from '@urbansky/core';
import { checkInputs, Engine, preparePrediction } from '@urbansky/engine';
import {
  ObservationTable,
  writeBuildings,
  writeSeries,
  writeWorkbook,
  type ModelExport,
  type ObservationSelection,
} from '@urbansky/formats';
import type { drawPlot } from '@urbansky/plots';
import { databaseUrlOf, readSettings, serveTasks } from '@urbansky/runtime';
import { Store, type SeriesRecord } from '@urbansky/store';
import { coverageRaster, coverageTile, type CoverageLevel } from './coverage-files.js';
import { openCollection } from './features/collections.js';
import { itemsDocument } from './features/items.js';
import { outputOf } from './finished-job.js';
import { viewOf } from './output-views.js';
import { jobPlotSource, plotSourceOf } from './plot-sources.js';

const store = Store.open(databaseUrlOf(readSettings()));

/** Loaded when first needed, as its libraries are large. */
const draw: typeof drawPlot = async (...plot) => (await import('@urbansky/plots')).drawPlot(...plot);

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

export interface SkyTask {
  project: string;
  inputs: PredictionInputs;
  output: keyof typeof PROCESSES.prediction.outputs;
  format: OutputFormat;
}

/** A task without a `project` reads by an id that its route has found in the right one. */
const tasks = {
  /** Returns the finished body, so that the event loop only has to send it. */
  async sky({ project, inputs, output, format }: SkyTask): Promise<Uint8Array> {
    const prediction = await preparePrediction(new Engine(store.of(project)), inputs);
    const epochs: EpochResult[] = [];
    for await (const epoch of prediction.epochs()) epochs.push(epoch);
    async function* recordsOf(series: string): AsyncGenerator<SeriesRecord[]> {
      yield series === 'skyline' ? await prediction.skyline() : epochs;
    }
    const definition = outputOf('prediction', output);
    if (isPlot(definition))
      return draw('prediction', output, plotSourceOf('prediction', {}, { offset: 0 }, recordsOf), format);
    let body = '';
    for await (const piece of writeSeries(
      viewOf('prediction', output, definition),
      format,
      recordsOf(output),
      prediction.context(),
    ))
      body += piece;
    return bytesOf(body);
  },

  async plot({
    project,
    jobId,
    output,
    query,
    format,
  }: Record<'project' | 'jobId' | 'output' | 'format', string> & { query: OutputQuery }): Promise<Uint8Array> {
    const [processId, source] = await jobPlotSource(store.of(project), jobId, query);
    return draw(processId, output, source, format);
  },

  features: async ({
    project,
    id,
    query,
    self,
  }: Record<'project' | 'id' | 'self', string> & { query: ItemsQuery }): Promise<Uint8Array> =>
    bytesOf(JSON.stringify(await itemsDocument(await openCollection(store.of(project), id), query, self))),

  workbook: async ({ id, selection }: { id: string; selection: ObservationSelection }): Promise<Uint8Array> =>
    writeWorkbook(new ObservationTable(await store.recordings.open(id), selection)),

  exportModel: ({ id, ...target }: ModelExport & { id: string }): Promise<void> =>
    writeBuildings(store.buildings.pages(id, 'given'), target),

  coverageRaster: (task: CoverageLevel): Promise<Uint8Array> => coverageRaster(store, task),

  coverageTile: (task: Parameters<typeof coverageTile>[1]): Promise<Uint8Array | undefined> =>
    coverageTile(store, task),

  check: ({ project, processId, inputs }: { project: string; processId: ProcessId; inputs: unknown }): Promise<void> =>
    checkInputs(new Engine(store.of(project)), processId, inputs),
};

export type ApiTasks = typeof tasks;

export default serveTasks(tasks);
