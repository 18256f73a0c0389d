export class Complex {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im = 0) {
    this.re = re;
    this.im = im;
  }

  static polar(modulus: number, angle: number): Complex {
    return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  get modulus(): number {
    return Math.sqrt(this.re ** 2 + this.im ** 2);
  }

  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  scaled(factor: number): Complex {
    return new Complex(this.re * factor, this.im * factor);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  over({ re, im }: Complex): Complex {
    return this.times(new Complex(re, -im)).scaled(1 / (re * re + im * im));
  }

  power(exponent: number): Complex {
    return Complex.polar(this.modulus ** exponent, exponent * Math.atan2(this.im, this.re));
  }

  /** eᶻ − 1, accurate near zero. */
  expm1(): Complex {
    const { re, im } = this;
    return new Complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im));
  }
}

export const ONE = new Complex(1);
