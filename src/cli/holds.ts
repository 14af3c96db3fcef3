import { entryOf, type Extra, type Format, FORMATS } from '../formats/table.js';
import { listOf } from '../input/wording.js';
import { flagOf } from './flag-wording.js';
import { UsageError } from './usage-error.js';

type Given = Readonly<Record<string, unknown>>;

/** What each constraint adds to a graph. */
const EXTRAS: Readonly<Record<string, Extra>> = {
  terminals: 'terminals',
  directed: 'directed edges',
  weights: 'weights',
  positions: 'positions',
  nodeKeys: 'node keys',
};

function extrasOf(given: Given): Extra[] {
  return Object.keys(EXTRAS).flatMap((name) => (given[name] ? EXTRAS[name] : []));
}

/** The format of a flag such as `--one-based`, or else the shortest that keeps what the constraints ask for. */
export function defaultFormat(given: Given): Format {
  return (
    FORMATS.find((format) => given[entryOf(format).option ?? '']) ??
    (extrasOf(given).length > 0 ? 'json' : 'sparse6')
  );
}

/** Throws if the format would lose what the constraints ask for, or does not go with a flag. */
export function checkHolds(format: Format, given: Given): void {
  for (const other of FORMATS) {
    const { option } = entryOf(other);
    if (option && given[option] && other !== format)
      throw new UsageError(`${flagOf(option)} goes with --format ${other}, not ${format}.`);
  }
  const lost = extrasOf(given).filter((extra) => !entryOf(format).holds?.includes(extra));
  if (lost.length > 0) throw new UsageError(`${format} cannot hold ${listOf(lost)}. Use --format json.`);
}
