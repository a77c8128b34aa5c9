/** Results go to standard output; progress and warnings to standard error. */
import type { JobStatus } from '@urbansky/client';
import { Presets, SingleBar } from 'cli-progress';
import Table from 'cli-table3';
import type { Globals } from './arguments.js';

const LONGEST_CELL = 100;

/** Names come from files, and must not steer the terminal. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function cellOf(value: unknown): string | { content: string; hAlign: 'right' } {
  if (typeof value === 'number') return { content: String(value), hAlign: 'right' };
  const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  const text =
    typeof value === 'string' ? value : isList ? value.join(' ') : JSON.stringify(value ?? '').replaceAll('"', '');
  return plain(text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text);
}

function draw(head: string[], rows: unknown[][]): string {
  const table = new Table({ head, style: { head: [], border: [], compact: true } });
  table.push(...rows.map((row) => row.map(cellOf)));
  return table.toString();
}

export function tableOf<Row extends object>(rows: readonly Row[], columns?: (keyof Row & string)[]): string {
  if (rows.length === 0) return 'None.';
  const head = columns ?? (Object.keys(rows[0]) as (keyof Row & string)[]);
  return draw(
    head,
    rows.map((row) => head.map((column) => row[column])),
  );
}

/** A line for each member that has a value. */
export const factsOf = (facts: object): string =>
  draw(
    [],
    Object.entries(facts).filter(([name, value]) => value !== null && name !== 'warnings' && name !== 'links'),
  );

export function print({ json }: Globals, document: unknown, describe: () => string): void {
  console.log(json ? JSON.stringify(document, null, 2) : describe());
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${plain(warning)}`);
}

interface Progress {
  status: JobStatus;
  progress: number;
  remainingS?: number | null;
}

/** The bar shows only on a terminal. */
export async function withProgress<T>(title: string, run: (show: (state: Progress) => void) => Promise<T>): Promise<T> {
  const bar = new SingleBar(
    { format: `${title} {bar} {value} % {note}`, clearOnComplete: true },
    Presets.shades_classic,
  );
  bar.start(100, 0, { note: '' });
  try {
    return await run(({ status, progress, remainingS }) => {
      bar.update(progress, { note: remainingS ? `about ${remainingS} s left` : status });
    });
  } finally {
    bar.stop();
  }
}
