export * from './analyses.js';
export * from './check-inputs.js';
export * from './engine.js';
export * from './receivers.js';
export type { ChosenOrbits } from './orbit-library.js';
export * from './ready-dataset.js';
export * from './field-data.js';
export * from './prediction.js';
