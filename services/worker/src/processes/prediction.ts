import type { PredictionSummary } from '@urbansky/contracts';
import { EpochStatistics, type EpochResult } from '@urbansky/core';
import { preparePrediction } from '@urbansky/engine';
import type { Process } from './job-run.js';

const EPOCHS_PER_CHUNK = 25;

export const prediction: Process<'prediction'> = async (inputs, run) => {
  const prepared = await preparePrediction(run.engine, inputs);
  const statistics = new EpochStatistics();
  const pending: EpochResult[] = [];
  for await (const epoch of prepared.epochs()) {
    statistics.add(epoch);
    if (pending.push(epoch) === EPOCHS_PER_CHUNK) await run.append('epochs', pending.splice(0));
    await run.report(statistics.count / prepared.count, `Predicted ${statistics.count} of ${prepared.count} epochs`);
  }
  await run.append('epochs', pending);
  await run.append('skyline', await prepared.skyline());

  const context = prepared.context();
  const summary: PredictionSummary = { ...statistics.summary(), ...context };
  return { summary, context };
};
