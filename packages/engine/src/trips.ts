import { epochsInWindow, MAX_JOB_EPOCHS, type InputsOf } from '@urbansky/contracts';
import { InputError, RouteLine, Trip } from '@urbansky/core';
import type { Engine } from './engine.js';
import { timesIn } from './points.js';
import { preparePrediction, type Prediction } from './prediction.js';
import { chooseReceiver } from './receivers.js';

/** The prediction has the points of all trips, one after another. */
export async function prepareRoutes(
  engine: Engine,
  inputs: InputsOf<'routes'>,
): Promise<{ trips: Trip[]; prediction: Prediction }> {
  const { routes, stepM, criteria, departure: start, lastDeparture: end = start, departureStepS: stepS } = inputs;
  const lines = routes.map(({ geometry }) => new RouteLine(geometry.coordinates));
  const empty = lines.findIndex(({ lengthM }) => lengthM === 0);
  if (empty >= 0)
    throw new InputError(`/routes/${empty}/geometry: all its positions are the same. Give a line with some length.`);
  const count = epochsInWindow(start, end, stepS) * lines.reduce((sum, line) => sum + line.stretches(stepM), 0);
  if (count > MAX_JOB_EPOCHS)
    throw new InputError(
      `The routes and departures make ${count} points, over a job's limit of ${MAX_JOB_EPOCHS}. Raise stepM or departureStepS.`,
    );

  const { profile } = await chooseReceiver(engine.store, inputs.receiver);
  const heightAboveGroundM = inputs.ellipsoidalHeights
    ? undefined
    : (inputs.heightAboveGroundM ?? inputs.antennaHeightM ?? profile.antennaHeightM);
  // Route by route, so that its scenes are loaded once for all departures.
  const trips = routes.flatMap(({ label, speedMS = inputs.speedMS ?? NaN }, at) =>
    timesIn({ start, end, stepS }).map(
      (departure) =>
        new Trip({
          label: label ?? String(at),
          line: lines[at],
          departure,
          speedMS,
          stepM,
          heightAboveGroundM,
          criteria,
        }),
    ),
  );
  return {
    trips,
    prediction: await preparePrediction(
      engine,
      inputs,
      trips.flatMap((trip) => trip.points()),
    ),
  };
}
