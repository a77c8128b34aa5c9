import { readBuildings } from '@urbansky/formats';
import type { Importer } from './importer.js';

export const importBuildingModel: Importer<'building-models'> = async (store, { id, options }, files) => {
  let stored = 0;
  const imported = await readBuildings(files, options, store.projections, (batch) =>
    store.buildings.save(
      id,
      batch.map(() => stored++),
      batch,
    ),
  );
  await store.buildings.refreshStatistics();
  return imported;
};
