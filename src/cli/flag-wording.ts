import { ConstraintError } from '../input/constraint-error.js';
import type { Option, OptionGroup } from '../input/options.js';
import { type Phrase, setting, settings, worded } from '../input/phrase.js';
import { escapeHidden, show } from '../input/wording.js';
import { UsageError } from './usage-error.js';

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** `--unlabeled` and `--unrooted`, but `--no-loops`. Either prefix is accepted on any flag. */
export function negationOf(name: string): string {
  return flagOf(name.endsWith('ed') ? `un${name}` : `no-${name}`);
}

/** What an option accepts, as a command line spells it. */
export function expectedOf(option: Option): string {
  return option.text?.expected ?? option.expected;
}

/** Runs `work`, and rewords what it has to say about constraints. */
export function speakingInFlags<Result>(_flags: OptionGroup, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new UsageError(inFlags(error.phrase));
  }
}

/** A phrase for someone at a command line. */
export function inFlags(phrase: Phrase): string {
  return worded(phrase, (part) => {
    switch (part.kind) {
      case 'option':
        return flagOf(part.name);
      case 'value':
        return Array.isArray(part.value) ? part.value.join() : show(part.value);
      case 'setting':
        if (typeof part.value === 'boolean') return part.value ? flagOf(part.name) : negationOf(part.name);
        return `${flagOf(part.name)} ${escapeHidden(String(part.value))}`;
      case 'settings':
        return Object.entries(part.settings)
          .map(([name, value]) => inFlags(setting(name, value)))
          .join(' ');
      case 'count':
        return `'count ${part.family} --nodes n'`;
    }
  });
}
