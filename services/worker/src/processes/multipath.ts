import { analyseMultipath } from '@urbansky/core';
import { prepareMultipath } from '@urbansky/engine';
import type { Process } from './job-run.js';

export const multipath: Process<'multipath'> = async (inputs, run) => {
  const { recording, orbits } = await prepareMultipath(run.engine, inputs);
  const result = await analyseMultipath(recording, { ...inputs, ephemeris: orbits?.ephemeris }, run);
  return run.finish<'multipath'>(result, orbits, { station: result.summary.station });
};
