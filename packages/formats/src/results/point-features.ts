import type { Feature, Row } from './series-view.js';

/** For a row that has `lon`, `lat` and perhaps `ellipsoidalHeightM`. */
export const pointFeatures = (row: Row): Feature[] => [
  {
    type: 'Feature',
    geometry: {
      type: 'Point',
      coordinates: [row.lon, row.lat, ...('ellipsoidalHeightM' in row ? [row.ellipsoidalHeightM] : [])],
    },
    properties: row,
  },
];
