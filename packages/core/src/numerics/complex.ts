const { cos, exp, sin, sqrt, max } = Math;

/** An immutable complex number, with only what field calculations need: they run per path and band. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im = 0,
  ) {}

  static polar(magnitude: number, phaseRad: number): Complex {
    return new Complex(magnitude * cos(phaseRad), magnitude * sin(phaseRad));
  }

  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  times(other: Complex): Complex {
    return new Complex(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }

  over(other: Complex): Complex {
    const power = other.power();
    return new Complex(
      (this.re * other.re + this.im * other.im) / power,
      (this.im * other.re - this.re * other.im) / power,
    );
  }

  scaled(factor: number): Complex {
    return new Complex(this.re * factor, this.im * factor);
  }

  /** The squared magnitude. */
  power(): number {
    return this.re * this.re + this.im * this.im;
  }

  /** The principal root. */
  sqrt(): Complex {
    const magnitude = sqrt(this.power());
    const im = sqrt(max(0, magnitude - this.re) / 2);
    return new Complex(sqrt(max(0, magnitude + this.re) / 2), this.im < 0 ? -im : im);
  }

  exp(): Complex {
    return Complex.polar(exp(this.re), this.im);
  }
}
