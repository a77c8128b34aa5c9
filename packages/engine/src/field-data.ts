import { createHash } from 'node:crypto';
import { MAX_JOB_EPOCHS, type FieldData, type InputsOf, type Receiver } from '@urbansky/contracts';
import {
  CALIBRATION_NEEDS,
  describeSpans,
  formatUtc,
  gpsToUtc,
  InputError,
  isStrength,
  locateStation,
  placeEpochs,
  placeOf,
  POSITION_TOLERANCE_M,
  SkyTracer,
  spanOf,
  surveyRecording,
  thinEpochs,
  utcToGps,
  type PlacedEpoch,
  type Position,
  type Recording,
} from '@urbansky/core';
import { openRecording, timesOf } from './analyses.js';
import { openCity, type City } from './city.js';
import type { Engine } from './engine.js';
import type { ChosenOrbits } from './orbit-library.js';
import { trackOf } from './points.js';
import { preparePrediction, type Prediction } from './prediction.js';
import { chooseReceiver } from './receivers.js';

/** Every round of a fit goes over all of them, and more would add little. */
const MOST_CALIBRATION_EPOCHS = 1000;

/** Scoring keeps some figures of every tracked sample. */
const MOST_VALIDATION_EPOCHS = MAX_JOB_EPOCHS / 5;

/** A recording's epochs, each with the place of its antenna. */
export interface FieldRecord {
  recording: Recording & { name: string };
  /** All that the inputs select, and those of them that are used. */
  selected: PlacedEpoch[];
  used: PlacedEpoch[];
  /** The same for any copy of the recording. */
  fingerprint: string;
  warnings: string[];
}

async function openFieldRecord(engine: Engine, inputs: FieldData, mostEpochs: number): Promise<FieldRecord> {
  const recording = await openRecording(engine, inputs.observationId);
  const { name, times, counts } = recording;
  if (!Object.values(counts).some((own) => Object.keys(own).some(isStrength))) {
    throw new InputError(`The recording "${name}" has no signal strengths. Export it again with its S observables.`);
  }

  const warnings: string[] = [];
  const track = await trackOf(engine.store, inputs);
  const site = track ? undefined : (inputs.site ?? (await ownPosition(engine, recording, inputs, warnings)));
  const placed = site
    ? Array.from(times, (time, epoch) => ({ epoch, point: { ...site, time: gpsToUtc(time), speedMS: 0 } }))
    : placeEpochs(recording, track ?? [], inputs.maxGapS ?? (inputs.points ? 0 : undefined));
  const [startMs, endMs] = [
    inputs.start ? Date.parse(inputs.start) : -Infinity,
    inputs.end ? Date.parse(inputs.end) : Infinity,
  ];
  const selected = placed.filter(({ point }) => point.time >= startMs && point.time <= endMs);
  if (selected.length === 0) {
    const firstPoint = track
      ? ` The track begins at ${formatUtc(track[0].time)}: check that its times are UTC, and set maxGapS if they fall between the epochs.`
      : '';
    throw new InputError(
      `No epoch of "${name}" has a position within start and end. It covers ${describeSpans([spanOf(recording)])}.${firstPoint}`,
    );
  }

  const used = thinEpochs(selected, mostEpochs);
  if (used.length < selected.length)
    warnings.push(`Of ${selected.length} epochs, ${used.length} are used, evenly spread.`);
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([times[0], times.length, counts]))
    .digest('hex')
    .slice(0, 32);
  return { recording, selected, used, fingerprint, warnings };
}

async function ownPosition(
  engine: Engine,
  recording: Recording,
  inputs: FieldData,
  warnings: string[],
): Promise<Position> {
  const { ephemeris } = await engine.orbits.choose(inputs.ephemerisIds, timesOf(recording));
  const station = locateStation(recording, await surveyRecording(recording, ephemeris), POSITION_TOLERANCE_M, warnings);
  if (!station)
    throw new InputError('The recording has no position, and none could be solved for. Give site, points or trackId.');
  if (inputs.buildingModelId !== undefined) {
    warnings.push(
      "The antenna is taken to stand still at the recording's own position, which may be metres off. Among buildings that matters: give site, points or trackId.",
    );
  }
  return placeOf(station.position);
}

export interface CalibrationSetup extends FieldRecord {
  start: Receiver;
  orbits: ChosenOrbits;
  city: City;
  tracer: SkyTracer;
}

export async function prepareCalibration(engine: Engine, inputs: InputsOf<'calibration'>): Promise<CalibrationSetup> {
  const record = await openFieldRecord(engine, inputs, MOST_CALIBRATION_EPOCHS);
  const start = await chooseReceiver(engine.store, inputs.receiver);
  const heights = { statedM: inputs.antennaHeightM, usualM: start.profile.antennaHeightM };
  const city = await openCity(engine, inputs, heights);
  const times = record.used.map(({ point }) => utcToGps(point.time));
  const orbits = await engine.orbits.choose(inputs.ephemerisIds, times);
  const tracer = new SkyTracer(orbits.ephemeris, { ...inputs, systems: inputs.systems }, heights, CALIBRATION_NEEDS);
  tracer.constellation.requireCoverage(times);
  return { ...record, start, orbits, city, tracer };
}

/** The predictions get the epochs' places and times, and nothing else of the recording. */
export async function prepareValidation(
  engine: Engine,
  inputs: InputsOf<'validation'>,
): Promise<FieldRecord & { predictions: Prediction[] }> {
  const record = await openFieldRecord(engine, inputs, MOST_VALIDATION_EPOCHS);
  const points = record.used.map(({ point }) => point);
  const predictions: Prediction[] = [];
  for (const buildingModelId of [
    inputs.buildingModelId,
    ...(inputs.otherBuildingModelId === undefined ? [] : [inputs.otherBuildingModelId]),
  ]) {
    predictions.push(
      await preparePrediction(engine, { ...inputs, buildingModelId, combination: 'power', clocks: 'shared' }, points),
    );
  }
  return { ...record, predictions };
}
