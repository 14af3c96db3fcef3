import { stripVTControlCharacters } from 'node:util';
import { escapeHidden } from '../../input/wording.js';
import type { Capture } from './capture.js';

const LINES = 12;
const WIDTH = 300;
/** The cause of a crash, which a sanitizer or a stack trace follows with pages of detail. */
const CAUSE =
  /^SUMMARY: |ERROR: \w+Sanitizer|runtime error: |Assertion .* failed|panicked at|^Exception in thread/;
/** AddressSanitizer ends its report with a dump and its legend, which would fill the excerpt. */
const SANITIZER_LEGEND = /^Shadow bytes around the buggy address:$/m;

/** The end of what a program printed, made safe for a terminal, below any earlier lines that name a cause. */
export function excerptOf({ text, isCut }: Capture): string[] {
  const lines = text
    .split(SANITIZER_LEGEND)[0]
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => stripVTControlCharacters(line.slice(0, 4 * WIDTH)));
  if (text.trim() === '') return [];
  const causes = lines.slice(0, -LINES).filter((line) => CAUSE.test(line));
  const gap = isCut || lines.length > LINES ? ['…'] : [];
  return [...causes.slice(0, 3), ...gap, ...lines.slice(-LINES)].map((line) => {
    const shown = escapeHidden(line.slice(0, WIDTH).replaceAll('\t', '  '));
    return `  ${shown}${line.length > WIDTH ? '…' : ''}`;
  });
}
