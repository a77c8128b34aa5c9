import {
  buildPrismScene,
  geodetic,
  LocalFrame,
  lowestSightM,
  reachOf,
  toRadians,
  type AntennaHeights,
  type Position,
  type Scene,
} from '@urbansky/core';
import type { Funnel, Store } from '@urbansky/store';
import { LRUCache } from 'lru-cache';
import { readyDataset, type ReadyDataset } from './ready-dataset.js';
import { TILE_RADIUS_M, tileCentre } from './tiles.js';

/** A compiled building takes about a kilobyte. */
const CACHED_BUILDINGS = 200_000;
const CACHED_SCENES = 64;

/** Bounds the search at a mask of zero, where it would otherwise have no end. */
const LEAST_SLOPE = Math.tan(toRadians(0.5));

/** Depths below the lowest base are rounded up to this, or to a doubling of it, so that nearby points share a scene. */
const LEAST_DEPTH_M = 16;

export type BuildingModel = ReadyDataset<'building-models'>;

/** Compiles, for each tile, the buildings that can matter anywhere in it, and keeps recent scenes in memory. */
export class SceneLibrary {
  private readonly scenes = new LRUCache<string, Scene>({ max: CACHED_SCENES, maxSize: CACHED_BUILDINGS });

  constructor(private readonly store: Store) {}

  async around(model: BuildingModel, position: Position, maskDeg: number, heights: AntennaHeights): Promise<Scene> {
    const { lowestBaseM, highestRoofM } = model.summary;
    const reach = reachOf(Math.floor(maskDeg), 0);
    const depthM = lowestBaseM - lowestSightM(position, model.summary, heights) + reach.dropM;
    const funnel: Funnel = {
      centre: tileCentre(position),
      radiusM: TILE_RADIUS_M,
      floorM: lowestBaseM - 2 ** Math.ceil(Math.log2(Math.max(LEAST_DEPTH_M, depthM))),
      slope: Math.max(LEAST_SLOPE, reach.slope),
      ceilingM: highestRoofM ?? lowestBaseM,
    };

    const key = [model.id, funnel.centre.lat, funnel.centre.lon, funnel.floorM, funnel.slope].join();
    let scene = this.scenes.get(key);
    if (!scene) {
      const prisms = await this.store.buildings.inFunnel(model.id, funnel);
      // A model that was deleted meanwhile gives no rows, which must not pass for open sky.
      await readyDataset(this.store, 'building-models', model.id);
      scene = buildPrismScene(new LocalFrame(geodetic(funnel.centre, lowestBaseM)), prisms);
      this.scenes.set(key, scene, { size: Math.min(CACHED_BUILDINGS, prisms.length + 1) });
    }
    return scene;
  }
}
