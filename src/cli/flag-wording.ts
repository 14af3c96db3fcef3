import { ConstraintError } from '../input/constraint-error.js';
import type { Option } from '../input/options.js';
import { type Phrase, setting, worded } from '../input/phrase.js';
import { escapeHidden, show } from '../input/wording.js';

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

/** What an error has to say, with its options as flags. */
export function messageOf(error: unknown): string {
  return error instanceof ConstraintError ? inFlags(error.phrase) : (error as Error).message;
}

function inFlags(phrase: Phrase): string {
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
