/** Many rows of a result that share some values, as columns. `time` is in milliseconds since 1970, UTC. */
export interface ColumnTable {
  constants: Record<string, string>;
  columns: { time: number[] } & Record<string, (number | string | null)[]>;
}

/** Where an analysis puts its long results as it goes, and says how far it has come. */
export interface AnalysisSink {
  table(series: string, table: ColumnTable): Promise<void>;
  /** `share` runs from 0 to 1. */
  report(share: number, message: string): Promise<void>;
}
