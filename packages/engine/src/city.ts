import { InputError, openSky, type AntennaHeights, type Point, type Surroundings } from '@urbansky/core';
import type { Engine } from './engine.js';
import { readyDataset } from './ready-dataset.js';
import type { BuildingModel } from './scene-library.js';

/** A request's building model, or the open sky. */
export interface City {
  id: string | null;
  warnings: string[];
  surround: (point: Point) => Promise<Surroundings>;
}

export async function openCity(
  engine: Engine,
  id: string | undefined,
  maskDeg: number,
  heights: AntennaHeights,
): Promise<City> {
  if (id === undefined) return { id: null, warnings: [], surround: (point) => Promise.resolve(openSky(point)) };
  const model = await readyDataset(engine.store, 'building-models', id);
  return {
    id: model.id,
    warnings: checkHeights(model),
    surround: async (point) => ({
      scene: await engine.scenes.around(model, point, maskDeg, heights),
      model: model.summary,
    }),
  };
}

function checkHeights({ name, summary: { buildings, withoutHeight } }: BuildingModel): string[] {
  const remedy = 'Upload it again with heightField or defaultHeightM.';
  if (withoutHeight >= buildings) throw new InputError(`No building of the model "${name}" has a height. ${remedy}`);
  return withoutHeight > 0
    ? [`${withoutHeight} of the ${buildings} buildings of "${name}" have no height and block nothing. ${remedy}`]
    : [];
}
