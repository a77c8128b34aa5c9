import { analyseDifferences } from '@urbansky/core';
import { prepareDifferences } from '@urbansky/engine';
import type { Process } from './job-run.js';

export const differences: Process<'differences'> = async (inputs, run) => {
  const { base, rover, orbits } = await prepareDifferences(run.engine, inputs);
  return run.finish<'differences'>(
    await analyseDifferences(base, rover, { ...inputs, ephemeris: orbits.ephemeris }, run),
    orbits,
  );
};
