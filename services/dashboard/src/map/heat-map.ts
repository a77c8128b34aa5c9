import { RAMP } from '@urbansky/plots/palette';
import type { ExpressionSpecification, Map as MapLibre } from 'maplibre-gl';
import { api, state } from '../state.js';

const ID = 'coverage';

/** From the worst value to the best, so that bright always means good. */
export const FIGURES: Record<string, { title: string; range: [number, number] }> = {
  meanInSight: { title: 'Satellites in sight', range: [0, 30] },
  criteriaShare: { title: 'Share of good epochs', range: [0, 1] },
  pdop: { title: 'Median PDOP', range: [10, 1] },
  horizontalErrorM: { title: 'Median error (m)', range: [20, 0] },
};

export const NO_VALUE_COLOUR = '#b9b9b9';

interface TileJson {
  bounds: [number, number, number, number];
  minzoom: number;
  maxzoom: number;
  tiles: string[];
}

function coloursOf(figure: string): ExpressionSpecification {
  const [worst, best] = FIGURES[figure].range;
  const share: ExpressionSpecification = ['/', ['-', ['get', figure], worst], best - worst];
  const stops = RAMP.flatMap((colour, at) => [at / (RAMP.length - 1), colour]);
  return [
    'case',
    ['has', figure],
    ['interpolate', ['linear'], share, ...stops],
    NO_VALUE_COLOUR,
  ] as ExpressionSpecification;
}

/** Lays the state's coverage under the layer `below`. */
export async function drawHeatMap(map: MapLibre, below: string): Promise<void> {
  const { heatMap } = state;
  const tileJson = heatMap && ((await (await api.download(heatMap.jobID, 'tiles')).json()) as TileJson);
  if (state.heatMap !== heatMap) return;
  if (map.getLayer(ID)) map.removeLayer(ID).removeSource(ID);
  if (!tileJson) return;
  const { bounds, minzoom, maxzoom } = tileJson;
  const tiles = tileJson.tiles.map((address) => address.replace(/^.*?\/v1\//, new URL('../v1/', location.href).href));
  map.addSource(ID, { type: 'vector', tiles, bounds, minzoom, maxzoom });
  map.addLayer(
    {
      id: ID,
      source: ID,
      'source-layer': 'cells',
      type: 'fill',
      paint: { 'fill-color': coloursOf(heatMap.figure), 'fill-antialias': false },
    },
    below,
  );
  map.fitBounds(bounds, { padding: 30, pitch: 15, animate: false });
}
