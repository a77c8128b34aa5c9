import { epochsInWindow, type PredictionContext, type PredictionInputs } from '@urbansky/contracts';
import {
  InputError,
  openSky,
  parseUtc,
  Predictor,
  utcToGps,
  type EpochResult,
  type Point,
  type Surroundings,
  type UtcMs,
} from '@urbansky/core';
import type { Store } from '@urbansky/store';
import { OrbitLibrary } from './orbit-library.js';
import { readyDataset } from './ready-dataset.js';
import { chooseReceiver } from './receivers.js';
import { SceneLibrary, type BuildingModel } from './scene-library.js';

export interface Prediction {
  count: number;
  /** One for each point, in order, computed as they are asked for. */
  epochs(): AsyncGenerator<EpochResult>;
  /** Complete once all epochs have been taken. */
  context(): PredictionContext;
}

/** Joins the store to the physics. One engine serves a thread, and its caches outlive requests. */
export class Engine {
  readonly orbits: OrbitLibrary;
  readonly scenes: SceneLibrary;

  constructor(readonly store: Store) {
    this.orbits = new OrbitLibrary(store);
    this.scenes = new SceneLibrary(store);
  }

  /** Resolves all that the inputs name and refuses what cannot work, without tracing anything yet. */
  async preparePrediction(inputs: PredictionInputs): Promise<Prediction> {
    const { maskDeg, systems, antennaHeightM, buildingModelId } = inputs;
    const points = pointsOf(inputs);
    const times = points.map(({ time }) => utcToGps(time));
    const { id: receiver, profile } = chooseReceiver(inputs.receiver);
    const model =
      buildingModelId === undefined ? undefined : await readyDataset(this.store, 'building-models', buildingModelId);
    const orbits = await this.orbits.choose(inputs.ephemerisIds, times);
    const warnings = [...orbits.warnings, ...(model ? checkHeights(model) : [])];

    const predictor = new Predictor(orbits.ephemeris, { ...inputs, systems, antennaHeightM, profile });
    predictor.constellation.requireCoverage(times);

    const heights = { statedM: antennaHeightM, usualM: profile.antennaHeightM };
    const surround = async (point: Point): Promise<Surroundings> =>
      model
        ? { scene: await this.scenes.around(model, point, maskDeg, heights), model: model.summary }
        : openSky(point);
    return {
      count: points.length,
      async *epochs() {
        for (const [index, point] of points.entries()) yield predictor.predict(point, await surround(point), index);
      },
      context: () => ({
        ephemerisIds: [...predictor.usedSourceIds],
        buildingModelId: model?.id ?? null,
        receiver,
        clocks: inputs.clocks,
        warnings: [...warnings, ...predictor.warnings.list()],
      }),
    };
  }
}

function pointsOf({ points = [], site, start, end, stepS }: PredictionInputs): Point[] {
  if (!site || !start || !end || !stepS) return points.map((point) => ({ ...point, time: parseUtc(point.time) }));
  return Array.from({ length: epochsInWindow(start, end, stepS) }, (_, step) => ({
    ...site,
    time: (parseUtc(start) + Math.round(step * stepS * 1000)) as UtcMs,
  }));
}

function checkHeights({ name, summary: { buildings, withoutHeight } }: BuildingModel): string[] {
  const remedy = 'Upload it again with heightField or defaultHeightM.';
  if (withoutHeight >= buildings) throw new InputError(`No building of the model "${name}" has a height. ${remedy}`);
  return withoutHeight > 0
    ? [`${withoutHeight} of the ${buildings} buildings of "${name}" have no height and block nothing. ${remedy}`]
    : [];
}
