import { invertNormalMatrix } from './symmetric.js';

export interface Solution {
  values: Float64Array;
  /** (AᵀWA)⁻¹, row-major. */
  cofactors: Float64Array;
}

/** Weighted linear least squares that takes one observation at a time, so that millions need no design matrix. */
export class NormalEquations {
  readonly matrix: Float64Array;
  readonly vector: Float64Array;

  constructor(readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.vector = new Float64Array(size);
  }

  add(terms: ArrayLike<number>, observed: number, weight = 1): void {
    const { size, matrix, vector } = this;
    for (let row = 0; row < size; row++) {
      const weighted = weight * terms[row];
      vector[row] += weighted * observed;
      // Only the lower triangle is ever read.
      for (let column = 0; column <= row; column++) matrix[row * size + column] += weighted * terms[column];
    }
  }

  /** For an observation that involves only the unknowns at `indices`. */
  addSparse(indices: readonly number[], terms: ArrayLike<number>, observed: number, weight: number): void {
    const { size, matrix, vector } = this;
    for (let i = 0; i < indices.length; i++) {
      const weighted = weight * terms[i];
      vector[indices[i]] += weighted * observed;
      for (let k = 0; k < indices.length; k++) {
        if (indices[k] <= indices[i]) matrix[indices[i] * size + indices[k]] += weighted * terms[k];
      }
    }
  }

  /** Undefined when the observations do not determine all unknowns. */
  solve(): Solution | undefined {
    const { size, vector } = this;
    const cofactors = invertNormalMatrix(this.matrix, size);
    if (!cofactors) return undefined;
    const values = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) values[row] += cofactors[row * size + column] * vector[column];
    }
    return { values, cofactors };
  }
}

export function sumOfProducts(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
