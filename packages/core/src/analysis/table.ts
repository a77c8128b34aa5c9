/** Many rows of a result that share some values, as columns. */
export interface ColumnTable {
  constants: Record<string, string>;
  /** GPS seconds. */
  times: Float64Array;
  /** NaN stands for null. Values are kept to so many decimals. */
  columns: Record<string, [values: Float64Array, decimals: number]>;
}

/** Where an analysis puts its long results as it goes, and says how far it has come. */
export interface AnalysisSink {
  table(series: string, table: ColumnTable): Promise<void>;
  /** `share` runs from 0 to 1. */
  report(share: number, message: string): Promise<void>;
}
