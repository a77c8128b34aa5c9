import type { InputsOf, ProcessId } from '@urbansky/contracts';
import { prepareComparison, prepareDifferences, prepareMultipath } from './analyses.js';
import { planCoverage } from './coverage/plan.js';
import type { Engine } from './engine.js';
import { prepareCalibration, prepareValidation } from './field-data.js';
import { prepareBuildingHeights } from './height-sources.js';
import { preparePrediction } from './prediction.js';
import { preparePlanning } from './stations.js';
import { prepareRoutes } from './trips.js';

const CHECKS: { [P in ProcessId]: (engine: Engine, inputs: InputsOf<P>) => Promise<unknown> } = {
  prediction: preparePrediction,
  multipath: prepareMultipath,
  differences: prepareDifferences,
  comparison: prepareComparison,
  calibration: prepareCalibration,
  validation: prepareValidation,
  'building-heights': prepareBuildingHeights,
  planning: preparePlanning,
  coverage: planCoverage,
  routes: prepareRoutes,
};

/** Refuses, before it is accepted, a job that is sure to fail. `inputs` have passed the process's schema. */
export async function checkInputs(engine: Engine, processId: ProcessId, inputs: unknown): Promise<void> {
  await CHECKS[processId](engine, inputs as never);
}
