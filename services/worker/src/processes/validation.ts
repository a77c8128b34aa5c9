import type { Receiver, SummaryOfProcess, TablesOf } from '@urbansky/contracts';
import {
  compareEpoch,
  InputError,
  Measurements,
  SAME_TIME_MS,
  satelliteComparison,
  Scorecard,
  trackedSatellites,
} from '@urbansky/core';
import { prepareValidation, type FieldRecord } from '@urbansky/engine';
import type { Process } from './job-run.js';

const LABELS = ['main', 'other'] as const;
const ROWS_PER_CHUNK = 2000;

type Tables = Required<TablesOf<'validation'>>;

export const validation: Process<'validation'> = async (inputs, run) => {
  const { predictions, ...record } = await prepareValidation(run.engine, inputs);
  const { recording, used } = record;
  const [{ orbits, receiver }] = predictions;
  const measurements = await Measurements.at(
    recording,
    used.map(({ epoch }) => epoch),
  );
  const evidence = { measurements, ephemeris: orbits.ephemeris, everTracked: trackedSatellites(recording) };

  const tables: Omit<Tables, 'satellites'> = { epochs: [], disagreements: [] };
  const models: SummaryOfProcess<'validation'>['models'] = [];
  const neverTracked = new Set<string>();
  for (const [which, prediction] of predictions.entries()) {
    const label = LABELS[which];
    const scorecard = new Scorecard();
    const pending: Tables['satellites'] = [];
    let index = 0;
    for await (const epoch of prediction.epochs()) {
      const rows = compareEpoch(epoch, index++, evidence);
      tables.epochs.push({ label, ...scorecard.add(epoch, rows) });
      for (const { id } of epoch.satellites) if (!evidence.everTracked.has(id)) neverTracked.add(id);
      if (pending.push(...rows.map((row) => ({ label, ...satelliteComparison(epoch.time, row) }))) >= ROWS_PER_CHUNK)
        await run.append('satellites', pending.splice(0));
      await run.report((which + index / used.length) / predictions.length, `Scored ${index} of ${used.length} epochs`);
    }
    await run.append('satellites', pending);
    if (scorecard.tracked.length === 0) {
      throw new InputError(
        'No satellite that is predicted above the mask has a C/N0 in dB-Hz at these epochs. Check the systems, the orbits and the times.',
      );
    }
    const disagreements = scorecard.disagreements.list();
    for (const place of disagreements) tables.disagreements.push({ label, ...place });
    models.push({
      label,
      buildingModelId: prediction.context().buildingModelId,
      ...scorecard.scores(),
      disagreements: disagreements.length,
    });
  }

  const fittedEpochs = countFitted(record, receiver);
  const warnings = new Set([...record.warnings, ...predictions.flatMap((prediction) => prediction.context().warnings)]);
  if (fittedEpochs > 0) {
    warnings.add(
      `The receiver was fitted on ${fittedEpochs} of these ${used.length} epochs, so the scores flatter it. Score other epochs, or another recording.`,
    );
  }
  const summary = {
    receiver: receiver.id,
    epochs: used.length,
    fittedEpochs,
    neverTracked: [...neverTracked].sort(),
    models,
    warnings: [...warnings],
  };
  return run.finish<'validation'>({ summary, tables }, { ids: orbits.ids, warnings: [] });
};

function countFitted({ used, fingerprint }: FieldRecord, { fittedOn }: Receiver): number {
  const spans = fittedOn
    .filter((each) => each.fingerprint === fingerprint)
    .flatMap((each) => each.spans.map(({ start, end }) => [Date.parse(start), Date.parse(end)]));
  return used.filter(({ point: { time } }) =>
    spans.some(([start, end]) => time >= start - SAME_TIME_MS && time <= end + SAME_TIME_MS),
  ).length;
}
