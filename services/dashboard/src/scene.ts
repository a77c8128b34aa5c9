/** The data sets that are chosen, and the sky at the chosen spot. */
import type { Collection, Dataset, SkyRequest } from '@urbansky/client';
import type { FeatureCollection, LineString } from 'geojson';
import { api, messageOf, MINUTE_MS, state, update, type Choices, type LonLat } from './state.js';

export type Rays = FeatureCollection<LineString, { kind: string; lossDb: number }>;

const chosenModel = (): Dataset<'building-models'> | undefined =>
  state.datasets['building-models'].find(({ id }) => id === state.choices.buildingModelId);

export async function loadDatasets(): Promise<void> {
  const entries = (Object.keys(state.datasets) as Collection[]).map(async (collection) => [
    collection,
    (await api.datasets(collection)).filter(({ status }) => status === 'ready'),
  ]);
  update({
    datasets: Object.fromEntries(await Promise.all(entries)) as typeof state.datasets,
    receivers: await api.receivers(),
  });
}

/** It goes to the middle of a new model, and to a time that new orbits cover. */
export function choose(change: Partial<Choices>): void {
  update({ choices: { ...state.choices, ...change } });
  const bbox = change.buildingModelId ? chosenModel()?.summary?.bbox : undefined;
  if (bbox) update({ spot: [(bbox[0] + bbox[2]) / 2, (bbox[1] + bbox[3]) / 2] });
  const orbits = state.datasets.ephemerides.find(({ id }) => id === change.ephemerisId)?.summary;
  const spans = (orbits?.usable ?? []).map(({ start, end }) => ({ fromMs: Date.parse(start), toMs: Date.parse(end) }));
  if (spans.some(({ fromMs, toMs }) => fromMs <= state.timeMs && state.timeMs <= toMs)) return;
  // A receiver's file may hold a few records that are months old.
  const longest = spans.sort((a, b) => a.toMs - a.fromMs - (b.toMs - b.fromMs)).at(-1);
  if (longest) update({ timeMs: MINUTE_MS * Math.round((longest.fromMs + longest.toMs) / 2 / MINUTE_MS) });
}

export function settings(): Omit<SkyRequest, 'points'> {
  const { buildingModelId, terrainId, ephemerisId, receiver } = state.choices;
  return {
    receiver,
    buildingModelId: buildingModelId || undefined,
    terrainId: terrainId || undefined,
    ephemerisIds: ephemerisId ? [ephemerisId] : undefined,
  };
}

export const siteAt = ([lon, lat]: LonLat): Record<'lon' | 'lat' | 'heightAboveGroundM', number> => ({
  lon,
  lat,
  heightAboveGroundM: state.heightM,
});

/** Makes a function that predicts the sky at the spot. Calls that come while it is busy are answered once, for the latest state. */
export function skyLoader(showRays: (rays: Rays | undefined, groundM: number) => void): () => Promise<void> {
  let asked = 0;
  const load = async (spot: LonLat): Promise<void> => {
    const request = { ...settings(), points: [{ ...siteAt(spot), time: new Date(state.timeMs).toISOString() }] };
    const shown = state.sky;
    try {
      const [answer, plot, rays] = await Promise.all([
        api.sky(request),
        api.skyOutput(request, 'sky-plot').then((response) => response.blob()),
        api.skyOutput(request, 'rays').then((response) => response.json() as Promise<Rays>),
      ]);
      update({ sky: { answer, plotUrl: URL.createObjectURL(plot) }, skyFault: '' });
      showRays(rays, answer.epochs[0].ellipsoidalHeightM - state.heightM);
    } catch (error) {
      update({ sky: undefined, skyFault: messageOf(error) });
      showRays(undefined, 0);
    }
    if (shown) URL.revokeObjectURL(shown.plotUrl);
  };
  return async () => {
    if (asked++ > 0) return;
    for (let answered = 0; answered < asked && state.spot;) {
      answered = asked;
      await load(state.spot);
    }
    asked = 0;
  };
}
