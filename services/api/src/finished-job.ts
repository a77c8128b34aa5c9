import {
  ogcProblemType,
  PROCESSES,
  ServiceError,
  type OutputDefinition,
  type ProcessDefinition,
  type ProcessId,
} from '@urbansky/contracts';
import type { JobResult, Store } from '@urbansky/store';
import { noSuchJob } from './routes/jobs.js';

/** A job that has results; for any other, the reason why it has none. */
export async function finishedJob(store: Store, id: string): Promise<JobResult> {
  const result = await store.jobs.result(id);
  if (!result) throw noSuchJob(id);
  if (result.status === 'successful') return result;
  if (result.error) throw ServiceError.from({ ...result.error, detail: `The job failed. ${result.error.detail}` });
  const advice = result.status === 'dismissed' ? 'Submit it again.' : `Poll /v1/jobs/${id} until it is successful.`;
  throw new ServiceError(
    404,
    `The job is ${result.status} and has no results. ${advice}`,
    ogcProblemType('result-not-ready'),
  );
}

export const outputsOf = (processId: ProcessId): Map<string, OutputDefinition> =>
  new Map(Object.entries((PROCESSES[processId] as ProcessDefinition).outputs));

export function outputOf(processId: ProcessId, output: string): OutputDefinition {
  const outputs = outputsOf(processId);
  const definition = outputs.get(output);
  if (definition) return definition;
  throw new ServiceError(
    404,
    `The job has no output "${output}". Choose from summary, ${[...outputs.keys()].join(', ')}.`,
  );
}
