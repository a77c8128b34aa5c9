export * from './lifecycle.js';
export * from './logger.js';
export * from './settings.js';
export * from './threads.js';
export * from './networks.js';
