/** Repeatable numbers in [0, 1), from the multiplicative generator of Park and Miller (1988, revised 1993). */
export function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(Math.trunc(seed)) % (MODULUS - 1)) + 1;
  const next = (): number => (state = (state * 48_271) % MODULUS) / MODULUS;
  // The first draws of neighbouring seeds are alike.
  for (let draw = 0; draw < 3; draw++) next();
  return next;
}
