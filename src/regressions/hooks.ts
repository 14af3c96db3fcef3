import * as fc from 'fast-check';
import type { Details, Recorder } from './recorder.js';

// fast-check 3 and 4 have reporters, and plugins arrive in 4.10. Version 5 has only plugins. Each version
// ignores what it does not know, so we pass both: a plugin sees more, and a reporter has the last word.

type Parameters = fc.Parameters<object>;
type Plugin = NonNullable<Parameters['plugins']>[number];

/** The parameters that connect a recorder to fast-check. They keep the hooks of the user's `settings`. */
export function hooksFor(
  recorder: Recorder,
  settings: Parameters,
  check: (details: Details) => void,
): Parameters {
  const { reporter, asyncReporter, plugins = [], noDefaultPlugins } = settings;
  const finish = (details: Details): string[] => {
    check(details);
    return recorder.record(details);
  };
  const before =
    <Result>(report: (details: Details) => Result) =>
    (details: Details): Result => {
      finish(details);
      return report(details);
    };
  const watcher: Plugin = () => ({
    decorateGenerate(generate) {
      recorder.checkAgainst(generate);
      return generate;
    },
    decorateRun:
      (run) =>
      (values, ...rest) => {
        recorder.snapshot(values);
        return run(values, ...rest);
      },
    onAllRunsComplete: (details) => void finish(details),
  });

  const defaultReporter: (() => Plugin) | undefined = Reflect.get(fc, 'defaultReporter');
  if (!Reflect.has(fc, 'defaultReportMessage') && defaultReporter) {
    const last = noDefaultPlugins ? [] : [withNotes(defaultReporter(), finish)];
    return { plugins: [watcher, ...plugins, ...last] };
  }
  const ownReporter = (details: Details): void => throwIfFailed(details, finish(details));
  return {
    plugins: [watcher, ...plugins],
    reporter: reporter ? before(reporter) : asyncReporter ? undefined : ownReporter,
    asyncReporter: asyncReporter && before(asyncReporter),
  };
}

/** What fast-check 3 and 4 do without a reporter. */
function throwIfFailed(details: Details, notes: readonly string[]): void {
  if (!details.failed) return;
  const { runConfiguration: settings, errorInstance: cause } = details;
  const hasCause = 'errorWithCause' in settings ? settings.errorWithCause : !settings.includeErrorInReport;
  const message = Reflect.get(fc, 'defaultReportMessage')(details) as string;
  throw new Error(annotated(message, notes), hasCause ? { cause } : undefined);
}

function withNotes(reporter: Plugin, notesFor: (details: Details) => string[]): Plugin {
  return (...context) => ({
    async onAllRunsComplete(details) {
      try {
        await reporter(...context).onAllRunsComplete?.(details);
      } catch (error) {
        const { message, cause } = error as Error;
        // eslint-disable-next-line preserve-caught-error -- The cause stays the predicate's own error.
        throw new Error(annotated(message, notesFor(details)), { cause });
      }
    },
  });
}

function annotated(message: string, notes: readonly string[]): string {
  return notes.length === 0 ? message : `${message}\n\n${notes.join('\n')}`;
}
