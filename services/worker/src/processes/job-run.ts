import type { InputsOf, ProcessId } from '@urbansky/contracts';
import type { Engine } from '@urbansky/engine';
import type { JobClaim, JobOutcome, SeriesRecord } from '@urbansky/store';

const REPORT_INTERVAL_MS = 250;

export type Process<P extends ProcessId> = (inputs: InputsOf<P>, run: JobRun) => Promise<JobOutcome>;

/** The job was dismissed, or has passed to another worker. */
export class ClaimLapsed extends Error {}

/** A process's way to report and to save. Either throws once the job is no longer this run's, which ends it. */
export class JobRun {
  private readonly chunks = new Map<string, number>();
  private reportedAtMs = 0;

  constructor(
    readonly engine: Engine,
    private readonly claim: JobClaim,
  ) {}

  /** Cheap to call often. `share` runs from 0 to 1. */
  async report(share: number, message: string): Promise<void> {
    if (Date.now() - this.reportedAtMs < REPORT_INTERVAL_MS) return;
    if (!(await this.engine.store.jobs.report(this.claim, Math.min(99, Math.floor(100 * share)), message)))
      throw new ClaimLapsed();
    this.reportedAtMs = Date.now();
  }

  /** Adds records to a series. They are read back in the same runs, so keep each to about a megabyte of JSON. */
  async append(series: string, records: readonly SeriesRecord[]): Promise<void> {
    if (records.length === 0) return;
    const chunk = this.chunks.get(series) ?? 0;
    this.chunks.set(series, chunk + 1);
    if (!(await this.engine.store.series.append(this.claim, series, chunk, records))) throw new ClaimLapsed();
  }
}
