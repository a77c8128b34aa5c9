export const FOLDS = 5;

/** Neighbouring samples of a satellite are alike, so they must fall into the same fold. */
const FOLD_BLOCK_S = 1800;

export const foldOf = (satelliteIndex: number, time: number): number =>
  (satelliteIndex + Math.floor(time / FOLD_BLOCK_S)) % FOLDS;

export interface Bin {
  weight: number;
  x: number;
  y: number;
  /** The weighted sum of squares about `y`, which no curve can explain. */
  spread: number;
}

const STRIDE = 4;

/** Any number of weighted points with x from 0 to 100, kept as sums per narrow bin and cross-validation fold. */
export class Scatter {
  count = 0;
  least = Infinity;
  most = -Infinity;
  private readonly binCount: number;
  private readonly sums: Float64Array;

  constructor(private readonly binWidth: number) {
    this.binCount = Math.floor(100 / binWidth) + 1;
    this.sums = new Float64Array(this.binCount * FOLDS * STRIDE);
  }

  add(x: number, y: number, fold: number, weight = 1): void {
    if (!(x >= 0 && x <= 100)) return;
    const at = (Math.floor(x / this.binWidth) * FOLDS + fold) * STRIDE;
    this.sums[at] += weight;
    this.sums[at + 1] += weight * x;
    this.sums[at + 2] += weight * y;
    this.sums[at + 3] += weight * y * y;
    this.count++;
    if (x < this.least) this.least = x;
    if (x > this.most) this.most = x;
  }

  bins(includesFold: (fold: number) => boolean = () => true): Bin[] {
    const bins: Bin[] = [];
    for (let bin = 0; bin < this.binCount; bin++) {
      let [weight, x, y, squares] = [0, 0, 0, 0];
      for (let fold = 0; fold < FOLDS; fold++) {
        if (!includesFold(fold)) continue;
        const at = (bin * FOLDS + fold) * STRIDE;
        weight += this.sums[at];
        x += this.sums[at + 1];
        y += this.sums[at + 2];
        squares += this.sums[at + 3];
      }
      if (weight > 0)
        bins.push({ weight, x: x / weight, y: y / weight, spread: Math.max(0, squares - (y * y) / weight) });
    }
    return bins;
  }
}
