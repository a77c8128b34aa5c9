import type { InputsOf, ProcessId } from '@urbansky/contracts';
import { prepareComparison, prepareDifferences, prepareMultipath } from './analyses.js';
import type { Engine } from './engine.js';

const CHECKS: { [P in ProcessId]: (engine: Engine, inputs: InputsOf<P>) => Promise<unknown> } = {
  prediction: (engine, inputs) => engine.preparePrediction(inputs),
  multipath: prepareMultipath,
  differences: prepareDifferences,
  comparison: prepareComparison,
};

/** Refuses, before it is accepted, a job that is sure to fail. `inputs` have passed the process's schema. */
export async function checkInputs(engine: Engine, processId: ProcessId, inputs: unknown): Promise<void> {
  await CHECKS[processId](engine, inputs as never);
}
