import type { SummaryOfProcess } from '@urbansky/contracts';
import { rankTrips, type TripPoint } from '@urbansky/core';
import { prepareRoutes } from '@urbansky/engine';
import type { Process } from './job-run.js';

export const routes: Process<'routes'> = async (inputs, run) => {
  const { trips, prediction } = await prepareRoutes(run.engine, inputs);
  const owners = trips.flatMap((trip) => Array.from({ length: trip.count }, () => trip));
  const points: TripPoint[] = [];
  for await (const epoch of prediction.epochs()) {
    points.push(owners[points.length].add(epoch));
    await run.report(points.length / owners.length, `Predicted ${points.length} of ${owners.length} points`);
  }

  const ranking = rankTrips(trips.map((trip) => trip.figures()));
  await run.saveTables<'routes'>({ points, ranking, outages: trips.flatMap((trip) => trip.outages()) });
  const context = prediction.context();
  const summary: SummaryOfProcess<'routes'> = { trips: trips.length, best: ranking[0], ...context };
  return { summary, context };
};
