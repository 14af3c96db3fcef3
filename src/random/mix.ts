const { imul } = Math;

/** Stirs two 32-bit integers into one. */
export function mix(first: number, second: number): number {
  const sum = imul(imul(first, 0x9e3779b1) + second + 1, 0x85ebca6b);
  const stirred = imul(sum ^ (sum >>> 15), 0xc2b2ae35);
  return stirred ^ (stirred >>> 13);
}
