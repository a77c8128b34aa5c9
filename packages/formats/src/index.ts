export type { BuildingOptions } from './buildings/field-choice.js';
export type { InputFile } from './input/input-file.js';
export * from './read-buildings.js';
export * from './read-orbits.js';
export * from './results/prediction-views.js';
export * from './results/series-view.js';
export * from './results/write-series.js';
export * from './sp3/write-sp3.js';
