import { crashSiteOf } from '../../../src/cli/programs/crash-site.js';

const traceback = (line, last) =>
  `Traceback (most recent call last):\n  File "a.py", line 9, in <module>\n  File "a.py", line ${line}, in f\n${last}\n`;

test.each([
  ["color: color.cpp:19: int main(): Assertion `color[u] < 3' failed.\n", 'color.cpp:19'],
  ['Assertion failed: (n > 2), function main, file a.c, line 7.\n', 'file a.c, line 7'],
  ['SUMMARY: AddressSanitizer: heap-buffer-overflow /src/a.cpp:12 in main\n', '/src/a.cpp:12'],
  ["terminate called after throwing an instance of 'std::out_of_range'\n  what(): 7", "'std::out_of_range'"],
  [traceback(3, 'KeyError: 7'), 'File "a.py", line 3'],
  [traceback(4, 'RecursionError: maximum recursion depth exceeded'), 'RecursionError'],
  ["thread 'main' panicked at src/main.rs:5:9:\nindex 7", 'src/main.rs:5:9'],
  ['Exception in thread "main" java.lang.IllegalStateException: 7', 'java.lang.IllegalStateException'],
  ['node 7 has no color\n', undefined],
])('%j happened at %s', (stderr, site) => {
  expect(crashSiteOf(stderr)).toBe(site);
});
