import { Capture } from '../../../src/cli/programs/capture.js';
import { excerptOf } from '../../../src/cli/programs/excerpt.js';

test('what is kept of a flood is bounded, even without line breaks', () => {
  const capture = new Capture();
  for (let count = 0; count < 500; count++) capture.add(Buffer.alloc(65_536, 'x'));
  expect([capture.isCut, capture.text.length <= 2 ** 20]).toEqual([true, true]);
});

test('an excerpt names the cause of a crash, and holds nothing that a terminal obeys', () => {
  const capture = new Capture();
  capture.add(
    Buffer.from(
      `start\n\x1b[31mSUMMARY: overflow\x1b[0m\n${'detail\n'.repeat(30)}a\rb\nShadow bytes around the buggy address:\n00 00\n`,
    ),
  );
  const lines = excerptOf(capture);
  expect([lines[0], lines[1], lines.at(-1)]).toEqual(['  SUMMARY: overflow', '  …', '  a\\u{d}b']);
});
