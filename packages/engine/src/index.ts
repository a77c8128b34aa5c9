export * from './check-inputs.js';
export * from './engine.js';
export * from './receivers.js';
