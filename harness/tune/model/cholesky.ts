/** A positive definite matrix A as L·Lᵀ. Matrices are flat, row after row, since the tuner's time is spent here. */
export class Cholesky {
  private readonly lower: Float64Array;

  /** Reads only the lower triangle. */
  constructor(
    matrix: Float64Array,
    private readonly size: number,
  ) {
    const lower = matrix.slice();
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        let rest = lower[row * size + column];
        for (let k = 0; k < column; k++) rest -= lower[row * size + k] * lower[column * size + k];
        // Rounding can take a pivot to 0 where two features are nearly the same.
        lower[row * size + column] =
          row === column
            ? Math.sqrt(Math.max(rest, 1e-12 * matrix[row * size + row]))
            : rest / lower[column * size + column];
      }
    }
    this.lower = lower;
  }

  /** A⁻¹·b. */
  solve(b: Float64Array): Float64Array {
    return this.backward(this.forward(b.slice(), 0));
  }

  /** The diagonal of A⁻¹. */
  inverseDiagonal(): Float64Array {
    const unit = new Float64Array(this.size);
    return new Float64Array(this.size).map((_, at) => {
      unit.fill(0)[at] = 1;
      return dot(this.forward(unit, at), unit);
    });
  }

  /** L⁻ᵀ·b, in place. It turns independent standard normal draws into a draw with covariance A⁻¹. */
  backward(b: Float64Array): Float64Array {
    const { lower, size } = this;
    for (let row = size - 1; row >= 0; row--) {
      b[row] /= lower[row * size + row];
      for (let k = 0; k < row; k++) b[k] -= lower[row * size + k] * b[row];
    }
    return b;
  }

  /** L⁻¹·b, in place, where b is 0 before `first`. */
  private forward(b: Float64Array, first: number): Float64Array {
    const { lower, size } = this;
    for (let row = first; row < size; row++) {
      let rest = b[row];
      for (let k = first; k < row; k++) rest -= lower[row * size + k] * b[k];
      b[row] = rest / lower[row * size + row];
    }
    return b;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}
