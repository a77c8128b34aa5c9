export type Cell = string | number | boolean | null | number[];
export type Row = Record<string, Cell>;

export interface Feature {
  type: 'Feature';
  geometry: { type: 'Point' | 'LineString' | 'Polygon'; coordinates: unknown[] };
  properties: Row;
}

/** How the records of a stored series appear in one output. */
export interface SeriesView<T> {
  /** The member of the JSON document that holds the items. */
  key: string;
  /** Every row has these, in this order. */
  columns: readonly string[];
  rows(record: T): Row[];
  /** The JSON items, where they are not the rows. */
  items?(record: T): unknown[];
  /** `context` holds the members that every output of the job carries. */
  features?(record: T, context: object): Feature[];
  /** For a record that holds several satellites: the record with only those that are wanted. */
  only?(record: T, isWanted: (satellite: string) => boolean): T;
}

/** A table, defined by how each column is read from a source. */
export function tableOf<S>(readers: Record<string, (source: S) => Cell>): {
  columns: string[];
  rowOf: (source: S) => Row;
} {
  const entries = Object.entries(readers);
  return {
    columns: Object.keys(readers),
    rowOf: (source) => Object.fromEntries(entries.map(([column, read]) => [column, read(source)])),
  };
}

/** For records that are rows already. */
export const plainView = (columns: readonly string[]): SeriesView<Row> => ({
  key: 'rows',
  columns,
  rows: (row) => [row],
});
