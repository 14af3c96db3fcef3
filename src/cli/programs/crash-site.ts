/** The first group of each is where the program failed, or how. None has anything that depends on the graph. */
const SITES: readonly RegExp[] = [
  // Where a stack runs out is a matter of chance.
  /(^RecursionError|^Exception in thread .*StackOverflowError|Sanitizer: stack-overflow)/gm,
  // assert of glibc, and of macOS.
  /(?<![^\s:])([^\s:]+:\d+): .*Assertion .* failed/g,
  /^Assertion failed: .*, (file .*, line \d+)/gm,
  /^SUMMARY: \w+Sanitizer: [\w-]+ (\S+:\d+)/gm,
  /^terminate called after throwing an instance of ('.*')/gm,
  // Python, Rust and Java.
  /^ {2}(File ".*", line \d+)/gm,
  /panicked at (\S+:\d+)/g,
  /^Exception in thread ".*" ([\w.$]+)/gm,
];

/** A longer line is cut before it is searched, which would take quadratic time. */
const WIDTH = 2000;

/** What tells this crash from others with the same exit code or signal, if standard error names it. */
export function crashSiteOf(stderr: string): string | undefined {
  const text = stderr
    .split('\n')
    .map((line) => line.slice(0, WIDTH))
    .join('\n');
  for (const pattern of SITES) {
    const last = [...text.matchAll(pattern)].at(-1);
    if (last) return last[1];
  }
  return undefined;
}
