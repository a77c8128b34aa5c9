import { promisify } from 'node:util';
import { constants, gunzip, gzipSync } from 'node:zlib';
import type { Database } from './database.js';
import { CLAIM_HOLDS, type JobClaim } from './jobs.js';

const gunzipAsync = promisify(gunzip);

export interface SeriesRecord {
  time?: string;
}

/** Milliseconds since 1970, both ends included. */
export interface SeriesFilter {
  startMs: number;
  endMs: number;
  offset: number;
  limit: number;
}

interface ChunkEntry {
  chunk: number;
  count: number;
  start: Date | null;
  end: Date | null;
}

/** The long results of jobs: lists of records, written and read a chunk at a time. */
export class Series {
  constructor(private readonly database: Database) {}

  /** False when the claim has lapsed, and nothing was written. */
  append({ id, attempt }: JobClaim, series: string, chunk: number, records: readonly SeriesRecord[]): Promise<boolean> {
    const times = records.flatMap(({ time }) => (time === undefined ? [] : Date.parse(time))).sort((a, b) => a - b);
    const [start, end] = [times.at(0), times.at(-1)].map((time) => (time === undefined ? null : new Date(time)));
    return this.database.change(
      `INSERT INTO series_chunks SELECT id, $3, $4, $5, $6, $7, $8 FROM jobs WHERE ${CLAIM_HOLDS} FOR SHARE`,
      [
        id,
        attempt,
        series,
        chunk,
        records.length,
        start,
        end,
        gzipSync(JSON.stringify(records), { level: constants.Z_BEST_SPEED }),
      ],
    );
  }

  /** The records that pass the filter, in batches. Chunks that lie outside it are not fetched. */
  async *read<T extends SeriesRecord>(jobId: string, series: string, filter: SeriesFilter): AsyncGenerator<T[]> {
    const { startMs, endMs } = filter;
    const isWithin = (timeMs: number | undefined): boolean =>
      timeMs === undefined || (timeMs >= startMs && timeMs <= endMs);
    let { offset: toSkip, limit: toGive } = filter;

    const entries = await this.database.rows<ChunkEntry>(
      'SELECT chunk, count, start_time AS start, end_time AS end FROM series_chunks WHERE job_id = $1 AND series = $2 ORDER BY chunk',
      [jobId, series],
    );
    for (const { chunk, count, start, end } of entries) {
      if (toGive === 0) return;
      if (start && end && (end.getTime() < startMs || start.getTime() > endMs)) continue;
      if (count <= toSkip && isWithin(start?.getTime()) && isWithin(end?.getTime())) {
        toSkip -= count;
        continue;
      }
      const all = await this.fetch<T>(jobId, series, chunk);
      const matching = all.filter(({ time }) => isWithin(time === undefined ? undefined : Date.parse(time)));
      const records = matching.slice(toSkip, toSkip + toGive);
      toSkip = Math.max(0, toSkip - matching.length);
      toGive -= records.length;
      if (records.length > 0) yield records;
    }
  }

  private async fetch<T>(jobId: string, series: string, chunk: number): Promise<T[]> {
    const row = await this.database.row<{ records: Buffer }>(
      'SELECT records FROM series_chunks WHERE job_id = $1 AND series = $2 AND chunk = $3',
      [jobId, series, chunk],
    );
    if (!row) throw new Error(`Job ${jobId} was dismissed while its results were being read`);
    return JSON.parse((await gunzipAsync(row.records)).toString()) as T[];
  }
}
