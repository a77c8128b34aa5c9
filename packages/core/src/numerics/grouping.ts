/** A map that makes an entry when it is first asked for. */
export class Groups<Key, Value> extends Map<Key, Value> {
  constructor(private readonly create: (key: Key) => Value) {
    super();
  }

  of(key: Key): Value {
    let value = this.get(key);
    if (value === undefined) this.set(key, (value = this.create(key)));
    return value;
  }

  /** In order of key. */
  sorted(): [Key, Value][] {
    return [...this].sort(([a], [b]) => (a < b ? -1 : 1));
  }
}

/** Cuts `start` to `end` into `count` runs that are as equal as can be. */
export const equalRuns = (start: number, end: number, count: number): [start: number, end: number][] =>
  Array.from({ length: count }, (_, run) => [
    start + Math.floor((run * (end - start)) / count),
    start + Math.floor(((run + 1) * (end - start)) / count),
  ]);

/** The values at these indices. */
export function pick(values: Float64Array, indices: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[indices[at]];
  return picked;
}
