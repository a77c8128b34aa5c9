/** The bilinear map from the unit square onto four corners. */
export class Quad {
  /** The result of `locate`. */
  u = 0;
  v = 0;

  /** `corners` are x and y at (u, v) = (0, 0), (1, 0), (0, 1) and (1, 1). */
  constructor(private readonly corners: ArrayLike<number>) {}

  x(u: number, v: number): number {
    return this.mix(0, u, v);
  }

  y(u: number, v: number): number {
    return this.mix(1, u, v);
  }

  /** The corners of the part from (0, 0) to (u, v), which may reach beyond the square. */
  cornersUpTo(u: number, v: number): number[] {
    return [0, v].flatMap((down) => [0, u].flatMap((across) => [this.x(across, down), this.y(across, down)]));
  }

  /** Two steps from the middle are enough for the near-parallelograms that map projections make of small squares. */
  locate(x: number, y: number): this {
    const { corners: c } = this;
    const xPerU = (c[2] - c[0] + c[6] - c[4]) / 2;
    const yPerU = (c[3] - c[1] + c[7] - c[5]) / 2;
    const xPerV = (c[4] - c[0] + c[6] - c[2]) / 2;
    const yPerV = (c[5] - c[1] + c[7] - c[3]) / 2;
    const inverse = 1 / (xPerU * yPerV - xPerV * yPerU);
    let u = 0.5;
    let v = 0.5;
    for (let step = 0; step < 2; step++) {
      const offX = x - this.x(u, v);
      const offY = y - this.y(u, v);
      u += (offX * yPerV - offY * xPerV) * inverse;
      v += (offY * xPerU - offX * yPerU) * inverse;
    }
    this.u = u;
    this.v = v;
    return this;
  }

  private mix(axis: number, u: number, v: number): number {
    const { corners: c } = this;
    const near = c[axis] + u * (c[axis + 2] - c[axis]);
    return near + v * (c[axis + 4] + u * (c[axis + 6] - c[axis + 4]) - near);
  }
}
