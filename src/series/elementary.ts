/*
 * ECMAScript lets engines round exp, log and pow as they like, and they do differ. A seed must give
 * the same graph everywhere, so these use only + − × ÷, which every engine rounds alike.
 */

const { round } = Math;
const INFINITY = Infinity;

const LN2 = 0.6931471805599453;
/** ln 2 in two parts, the first short enough that its multiples are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** `base` to an integer power. */
export function power(base: number, exponent: number): number {
  if (exponent < 0) return 1 / power(base, -exponent);
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) result *= square;
  }
  return result;
}

export function exp(x: number): number {
  if (x > 709) return INFINITY;
  if (x < -708) return 0;
  const doublings = round(x / LN2);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  let sum = 1;
  for (let k = 14; k > 0; k--) sum = 1 + (sum * rest) / k;
  return sum * power(2, doublings);
}

/** log(1 + x), accurate also where x is tiny. */
export function log1p(x: number): number {
  return x > -0.25 && x < 0.4 ? logOfRatio(x / (2 + x)) : log(1 + x);
}

export function log(x: number): number {
  if (x === 0) return -INFINITY;
  if (x === INFINITY) return x;
  if (!(x > 0)) return NaN;
  let doublings = 0;
  let rest = x;
  for (; rest > 1.42; rest /= 2) doublings++;
  for (; rest < 0.71; rest *= 2) doublings--;
  return doublings * LN2_HIGH + (logOfRatio((rest - 1) / (rest + 1)) + doublings * LN2_LOW);
}

/** log((1 + z)/(1 − z)), for |z| < 0.18. */
function logOfRatio(z: number): number {
  let sum = 0;
  for (let k = 23; k > 0; k -= 2) sum = 1 / k + sum * z * z;
  return 2 * z * sum;
}
