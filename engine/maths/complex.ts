export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function scaled(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function conjugate({ re, im }: Complex): Complex {
  return { re, im: -im };
}

export function norm({ re, im }: Complex): number {
  return re * re + im * im;
}

export function modulus(a: Complex): number {
  return Math.sqrt(norm(a));
}

export function divided(a: Complex, b: Complex): Complex {
  return scaled(times(a, conjugate(b)), 1 / norm(b));
}
