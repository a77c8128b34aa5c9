/** Numbers that are gathered one by one, outside the collector's heap. */
export class NumberList {
  length = 0;
  private values = new Float64Array(64);

  constructor(first: readonly number[] = []) {
    this.push(...first);
  }

  push(...more: number[]): void {
    if (this.length + more.length > this.values.length) {
      const larger = new Float64Array(2 * (this.length + more.length));
      larger.set(this.values);
      this.values = larger;
    }
    for (const value of more) this.values[this.length++] = value;
  }

  toArray(): Float64Array {
    return this.values.slice(0, this.length);
  }

  toIndices(): Uint32Array {
    return new Uint32Array(this.values.subarray(0, this.length));
  }
}
