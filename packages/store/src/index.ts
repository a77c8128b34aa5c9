export type { Funnel, PlacedRecord } from './buildings.js';
export { isUnavailable } from './database.js';
export type { DatasetClaim } from './datasets.js';
export type { JobClaim, JobOutcome, JobResult } from './jobs.js';
export type { SeriesFilter, SeriesRecord } from './series.js';
export { Store } from './store.js';
export { decodeTrack, encodeTable, encodeTrack } from './column-codecs.js';
export { POINTS_LAYER } from './surfaces.js';
export type { TileClaim } from './tiles.js';
