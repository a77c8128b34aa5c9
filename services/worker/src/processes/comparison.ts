import { compareRecordings } from '@urbansky/core';
import { prepareComparison } from '@urbansky/engine';
import type { Process } from './job-run.js';

export const comparison: Process<'comparison'> = async (inputs, run) => {
  const { recordings, orbits } = await prepareComparison(run.engine, inputs);
  return run.finish<'comparison'>(
    await compareRecordings(recordings, { ...inputs, ephemeris: orbits?.ephemeris }, run),
    orbits,
  );
};
