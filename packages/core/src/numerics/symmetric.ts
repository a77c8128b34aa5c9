const { sqrt } = Math;

/** A pivot this small against its diagonal entry means that the column depends on the others. */
const SINGULAR_PIVOT = 1e-10;

/**
 * Inverts a small normal matrix (row-major) by Cholesky factorisation; undefined when it is singular.
 * It runs for every epoch, where a general matrix library would spend more on allocation than on arithmetic.
 */
export function invertNormalMatrix(matrix: Float64Array, size: number): Float64Array | undefined {
  const lower = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = matrix[row * size + column];
      for (let k = 0; k < column; k++) sum -= lower[row * size + k] * lower[column * size + k];
      if (column < row) lower[row * size + column] = sum / lower[column * size + column];
      else if (sum > SINGULAR_PIVOT * matrix[row * size + row]) lower[row * size + row] = sqrt(sum);
      else return undefined;
    }
  }

  const inverse = new Float64Array(size * size);
  for (let unit = 0; unit < size; unit++) {
    const x = inverse.subarray(unit * size, (unit + 1) * size);
    x[unit] = 1;
    for (let row = 0; row < size; row++) {
      for (let k = 0; k < row; k++) x[row] -= lower[row * size + k] * x[k];
      x[row] /= lower[row * size + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let k = row + 1; k < size; k++) x[row] -= lower[k * size + row] * x[k];
      x[row] /= lower[row * size + row];
    }
  }
  return inverse;
}
