// Jest runs tests in a sandbox, where each lookup of a global takes about 200 ns: more than a small array takes
// to make. So hot code gets these constructors from here, and reads `Math.min` and its kin once, at the top of
// its module.

export const Int32s = Int32Array;
export const Bytes = Uint8Array;
export const Doubles = Float64Array;
