import type { z } from 'zod';
import { predictionInputsSchema } from './prediction-request.js';
import { predictionSummarySchema } from './prediction-result.js';

export const MEDIA_TYPES = {
  json: 'application/json',
  geojson: 'application/geo+json',
  csv: 'text/csv',
} as const;
export type OutputFormat = keyof typeof MEDIA_TYPES;

export interface OutputDefinition {
  title: string;
  /** The stored series that the output is a view of. */
  series: string;
  /** The first is the default. */
  formats: readonly OutputFormat[];
}

export interface ProcessDefinition {
  title: string;
  description: string;
  inputs: z.ZodObject;
  summary: z.ZodType;
  /** Besides `summary`, which every process has. */
  outputs: Record<string, OutputDefinition>;
}

/** Every process: its route, description and validation follow from an entry here. */
export const PROCESSES = {
  prediction: {
    title: 'Prediction',
    description:
      'Which satellites a receiver gets along a track, or at a site over a time window: how strongly, and with what error.',
    inputs: predictionInputsSchema,
    summary: predictionSummarySchema,
    outputs: {
      epochs: {
        title: 'The answer of /v1/sky; as CSV or GeoJSON points, the figures of each epoch',
        series: 'epochs',
        formats: ['json', 'csv', 'geojson'],
      },
      satellites: { title: 'A row for each epoch and satellite', series: 'epochs', formats: ['json', 'csv'] },
      signals: { title: 'A row for each epoch, satellite and band', series: 'epochs', formats: ['json', 'csv'] },
      rays: {
        title: 'Each path, as a 3D line from the sky to the antenna',
        series: 'epochs',
        formats: ['geojson', 'json', 'csv'],
      },
    },
  },
} as const satisfies Record<string, ProcessDefinition>;

export type ProcessId = keyof typeof PROCESSES;
export type InputsOf<P extends ProcessId> = z.output<(typeof PROCESSES)[P]['inputs']>;

export const isProcessId = (id: string): id is ProcessId => Object.hasOwn(PROCESSES, id);
