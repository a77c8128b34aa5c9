import { z } from 'zod';
import { buildingHeightsProcess } from './building-heights.js';
import { calibrationProcess } from './calibration.js';
import { comparisonProcess } from './comparison.js';
import { coverageProcess } from './coverage.js';
import { differencesProcess } from './differences.js';
import { multipathProcess } from './multipath.js';
import { planningProcess } from './planning.js';
import { predictionInputsSchema } from './prediction-request.js';
import { predictionSummarySchema } from './prediction-result.js';
import { table, type ProcessDefinition } from './process-definition.js';
import { routesProcess } from './routes.js';
import { SITE_PLOTS, SKYLINE_TITLE, skylineShape } from './site-outputs.js';
import { validationProcess } from './validation.js';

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
      skyline: table(`${SKYLINE_TITLE}; empty for a track`, z.object(skylineShape)),
      ...SITE_PLOTS,
    },
  },
  multipath: multipathProcess,
  differences: differencesProcess,
  comparison: comparisonProcess,
  calibration: calibrationProcess,
  validation: validationProcess,
  'building-heights': buildingHeightsProcess,
  planning: planningProcess,
  coverage: coverageProcess,
  routes: routesProcess,
} as const satisfies Record<string, ProcessDefinition>;

export type ProcessId = keyof typeof PROCESSES;
export type InputsOf<P extends ProcessId> = z.output<(typeof PROCESSES)[P]['inputs']>;
/** The inputs as a client sends them, without defaults. */
export type RequestOf<P extends ProcessId> = z.input<(typeof PROCESSES)[P]['inputs']>;
export type SummaryOfProcess<P extends ProcessId> = z.output<(typeof PROCESSES)[P]['summary']>;

type Outputs<P extends ProcessId> = (typeof PROCESSES)[P]['outputs'];

export type OutputName<P extends ProcessId> = 'summary' | (keyof Outputs<P> & string);
export type PlotName<P extends ProcessId> = keyof Outputs<P> & `${string}-plot`;

/** The rows of a process's plain tables, by output. */
export type TablesOf<P extends ProcessId> = {
  [Name in Exclude<keyof Outputs<P>, PlotName<P>>]?: Outputs<P>[Name] extends { row: infer Row }
    ? z.output<Row>[]
    : never;
};

export const PROCESS_IDS = Object.keys(PROCESSES) as ProcessId[];

export const isProcessId = (id: string): id is ProcessId => Object.hasOwn(PROCESSES, id);
