import { takesFile, withFile } from './fresh-runner.js';

/** A longer graph is not spelled out in a command. */
const LONGEST_INLINE = 400;

/** Words as a POSIX shell must be given them. */
export function shellLine(words: readonly string[]): string {
  return words
    .map((word, place) => (isBare(word, place) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

/** A first word with = would set a variable. */
function isBare(word: string, place: number): boolean {
  return word === '{}' || (place === 0 ? /^[\w@%+:,./-]+$/ : /^[\w@%+:,./-][\w@%+:,./=-]*$/).test(word);
}

/** A command that gives one graph to the program, from a file that holds it or else from the command itself. */
export function commandFor(command: readonly string[], input: Buffer, file?: string): string | undefined {
  if (file !== undefined) {
    const path = file.startsWith('-') ? `./${file}` : file;
    return takesFile(command)
      ? shellLine(withFile(command, path))
      : `${shellLine(command)} < ${shellLine([path])}`;
  }
  const text = input.toString('latin1');
  if (takesFile(command) || text.length > LONGEST_INLINE || /[^\n -~]/.test(text)) return undefined;
  const template = text.replace(/[\\%]/g, '$&$&').replaceAll('\n', '\\n').replace(/^-/, '\\055');
  return `${shellLine(['printf', template])} | ${shellLine(command)}`;
}
