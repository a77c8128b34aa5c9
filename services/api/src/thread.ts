/** The API's heavy work, which runs in threads. */
import type { OutputFormat, PredictionInputs, PROCESSES, ProcessId } from '@urbansky/contracts';
import type { EpochResult } from '@urbansky/core';
import { checkInputs, Engine, preparePrediction } from '@urbansky/engine';
import {
  ObservationTable,
  PREDICTION_VIEWS,
  writeBuildings,
  writeSeries,
  writeWorkbook,
  type ModelExport,
  type ObservationSelection,
} from '@urbansky/formats';
import { databaseUrlOf, readSettings, serveTasks } from '@urbansky/runtime';
import { Store } from '@urbansky/store';
import { coverageRaster, coverageTile, type CoverageLevel } from './coverage-files.js';

const engine = new Engine(new Store(databaseUrlOf(readSettings())));

export interface SkyTask {
  inputs: PredictionInputs;
  output: keyof typeof PROCESSES.prediction.outputs;
  format: OutputFormat;
}

const tasks = {
  /** Returns the finished body, so that the event loop only has to send it. */
  async sky({ inputs, output, format }: SkyTask): Promise<Uint8Array> {
    const prediction = await preparePrediction(engine, inputs);
    const epochs: EpochResult[] = [];
    for await (const epoch of prediction.epochs()) epochs.push(epoch);
    let body = '';
    for await (const piece of writeSeries(PREDICTION_VIEWS[output], format, [epochs], prediction.context()))
      body += piece;
    return new TextEncoder().encode(body);
  },

  workbook: async ({ id, selection }: { id: string; selection: ObservationSelection }): Promise<Uint8Array> =>
    writeWorkbook(new ObservationTable(await engine.store.recordings.open(id), selection)),

  exportModel: ({ id, ...target }: ModelExport & { id: string }): Promise<void> =>
    writeBuildings(engine.store.buildings.pages(id, 'given'), target),

  coverageRaster: (task: CoverageLevel): Promise<Uint8Array> => coverageRaster(engine.store, task),

  coverageTile: (task: Parameters<typeof coverageTile>[1]): Promise<Uint8Array | undefined> =>
    coverageTile(engine.store, task),

  check: ({ processId, inputs }: { processId: ProcessId; inputs: unknown }): Promise<void> =>
    checkInputs(engine, processId, inputs),
};

export type ApiTasks = typeof tasks;

export default serveTasks(tasks);
