/** Resolves what the inputs of an analysis name, and refuses what cannot work, without analysing anything yet. */
import type { InputsOf } from '@urbansky/contracts';
import {
  commonEpochs,
  Constellation,
  describeSpans,
  InputError,
  parseUtc,
  spanOf,
  spreadEpochs,
  utcToGps,
  type GpsSeconds,
  type LabelledRecording,
  type Recording,
} from '@urbansky/core';
import type { Engine } from './engine.js';
import type { ChosenOrbits } from './orbit-library.js';
import { readyDataset } from './ready-dataset.js';

const TIMES_SAMPLED = 500;

export async function openRecording({ store }: Engine, id: string): Promise<Recording & { name: string }> {
  const dataset = await readyDataset(store, 'observations', id);
  return { ...(await store.recordings.open(dataset.id)), name: dataset.name };
}

export const timesOf = (recording: Pick<Recording, 'times'>): GpsSeconds[] =>
  spreadEpochs(recording, TIMES_SAMPLED).map((epoch) => recording.times[epoch]);

/** Orbits that were named must cover some of the time; without names, an analysis can do without any. */
async function orbitsFor(
  engine: Engine,
  ids: string[] | undefined,
  recordings: readonly Recording[],
): Promise<ChosenOrbits | undefined> {
  const times = recordings.flatMap(timesOf);
  const orbits = await engine.orbits.chooseIfAny(ids, times);
  if (orbits) requireSomeCoverage(orbits, times);
  return orbits;
}

function requireSomeCoverage({ ephemeris }: ChosenOrbits, times: readonly GpsSeconds[]): void {
  const spans = ephemeris.usableSpans();
  if (times.some((time) => spans.some(({ start, end }) => start <= time && time <= end))) return;
  new Constellation(ephemeris, { systems: undefined, includeUnhealthy: true }).requireCoverage(times);
}

function requireSystems({ name, counts }: Recording & { name: string }, systems: readonly string[] | undefined): void {
  const present = [...new Set(Object.keys(counts).map((satellite) => satellite[0]))];
  if (!systems || systems.some((system) => present.includes(system))) return;
  throw new InputError(
    `The recording "${name}" has none of the systems ${systems.join(', ')}. Ask for some of ${present.join(', ')}.`,
  );
}

export async function prepareMultipath(
  engine: Engine,
  inputs: InputsOf<'multipath'>,
): Promise<{ recording: Recording; orbits: ChosenOrbits | undefined }> {
  const recording = await openRecording(engine, inputs.observationId);
  requireSystems(recording, inputs.systems);
  return { recording, orbits: await orbitsFor(engine, inputs.ephemerisIds, [recording]) };
}

export async function prepareDifferences(
  engine: Engine,
  inputs: InputsOf<'differences'>,
): Promise<{ base: Recording; rover: Recording; orbits: ChosenOrbits }> {
  const [base, rover] = [
    await openRecording(engine, inputs.baseObservationId),
    await openRecording(engine, inputs.roverObservationId),
  ];
  for (const recording of [base, rover]) requireSystems(recording, inputs.systems);
  const times = timesOf(commonEpochs(base, rover));
  const orbits = await engine.orbits.choose(inputs.ephemerisIds, times);
  requireSomeCoverage(orbits, times);
  return { base, rover, orbits };
}

export async function prepareComparison(
  engine: Engine,
  inputs: InputsOf<'comparison'>,
): Promise<{ recordings: LabelledRecording[]; orbits: ChosenOrbits | undefined }> {
  const recordings: LabelledRecording[] = [];
  for (const { label, observationId, baseObservationId = inputs.baseObservationId, start, end } of inputs.recordings) {
    const recording = await openRecording(engine, observationId);
    requireSystems(recording, inputs.systems);
    const whole = spanOf(recording);
    const span = {
      start: Math.max(whole.start, start ? utcToGps(parseUtc(start)) : -Infinity) as GpsSeconds,
      end: Math.min(whole.end, end ? utcToGps(parseUtc(end)) : Infinity) as GpsSeconds,
    };
    if (span.start > span.end)
      throw new InputError(`"${label}" has no epoch between its start and end: it covers ${describeSpans([whole])}.`);
    recordings.push({
      label,
      recording,
      span,
      base: baseObservationId === undefined ? undefined : await openRecording(engine, baseObservationId),
    });
  }
  return {
    recordings,
    orbits: await orbitsFor(
      engine,
      inputs.ephemerisIds,
      recordings.map(({ recording }) => recording),
    ),
  };
}
