/** A worker's right to do one piece of work. */
export interface Claim {
  id: string;
  project: string;
  /** Of the request that brought the work. */
  requestId: string | null;
  /** Earlier attempts that ended without a word, as when a worker dies. */
  crashes: number;
}
