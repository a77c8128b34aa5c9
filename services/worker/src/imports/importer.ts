import type { Collection, SummaryOf } from '@urbansky/contracts';
import type { InputFile } from '@urbansky/formats';
import type { DatasetClaim, Store } from '@urbansky/store';

/** Reads an upload into the store. Running it twice for one data set must do no harm. */
export type Importer<C extends Collection> = (
  store: Store,
  dataset: DatasetClaim<C>,
  files: InputFile[],
) => Promise<{ summary: SummaryOf<C>; warnings: string[] }>;
