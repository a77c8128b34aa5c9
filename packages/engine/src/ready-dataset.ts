import { COLLECTIONS, ServiceError, type Collection, type SummaryOf } from '@urbansky/contracts';
import type { Store } from '@urbansky/store';

export interface ReadyDataset<C extends Collection> {
  id: string;
  name: string;
  summary: SummaryOf<C>;
}

/** The data set that a request names; a problem for the user if it cannot be used. */
export async function readyDataset<C extends Collection>(
  store: Store,
  collection: C,
  id: string,
): Promise<ReadyDataset<C>> {
  const dataset = await store.datasets.find(collection, id);
  const { noun } = COLLECTIONS[collection];
  if (!dataset) {
    throw new ServiceError(
      422,
      `There is no ${noun} "${id}"; it may have been deleted. GET /v1/${collection} lists those that exist.`,
    );
  }
  if (dataset.status === 'processing') {
    throw new ServiceError(
      409,
      `The ${noun} "${id}" is still being read. Wait until GET /v1/${collection}/${id} says "ready".`,
    );
  }
  if (!dataset.summary) {
    throw new ServiceError(422, `The ${noun} "${id}" could not be read, so upload it again. ${dataset.error?.detail}`);
  }
  return { id: dataset.id, name: dataset.name, summary: dataset.summary };
}
