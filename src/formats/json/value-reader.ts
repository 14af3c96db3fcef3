import { show } from '../../input/wording.js';
import { countLineBreaks } from '../decode.js';
import { FormatError } from '../format-error.js';
import { constantNamed, constructorNamed } from './printed-values.js';

const BLANK = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?n?(?![\w$])/y;
const WORD = /(?:new +|-)?[A-Za-z\xc0-\uffff_$][\w\xc0-\uffff$.]*/y;
const STRING_PART =
  /[^"'\\\r\n]+|\\(?:["'\\/bfnrt]|x[\da-f]{2}|u[\da-f]{4}|u\{(?:[\da-f]{1,5}|10[\da-f]{4})\})/iy;
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const FLAT_OBJECT = /\{\s*"[^{}[]{0,1000}\}/y;
/** Far deeper than any graph, and far short of what overflows the stack when it is written again. */
const DEPTH_LIMIT = 200;

/** The text of a value that serves as a node's key. Python's tuples are common ones. */
export function keyText(value: unknown): string {
  return Array.isArray(value)
    ? `(${value.map(keyText).join(', ')})`
    : typeof value === 'object'
      ? show(value)
      : String(value);
}

/**
 * Reads values one after another: JSON, with comments and trailing commas, and the data that Python and
 * JavaScript print. Tuples and sets become arrays. Nothing is evaluated. Unlike `JSON.parse`, it knows the
 * line of each value and of each fault.
 */
export class ValueReader {
  private counted: { place: number; line: number };
  private readonly itemLines = new Map<unknown, number[]>();

  constructor(
    private readonly text: string,
    public place = 0,
    firstLine = 1,
  ) {
    this.counted = { place: 0, line: firstLine };
  }

  /** The line on which the next value starts. */
  get line(): number {
    this.peek();
    const line = this.counted.line + countLineBreaks(this.text.slice(this.counted.place, this.place));
    this.counted = { place: this.place, line };
    return line;
  }

  /** The line on which each item starts, for an array of arrays or objects that was read. */
  linesOf(array: unknown): readonly number[] | undefined {
    return this.itemLines.get(array);
  }

  /** The first character of the next token, or undefined at the end. */
  peek(): string | undefined {
    while (!'"{}[]:,'.includes(this.text[this.place]) && this.skip(BLANK));
    return this.text[this.place];
  }

  /** Moves past the next token if it is this one. */
  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.place++;
    return true;
  }

  /** In a tuple that is no argument list, as in `(a, b)`, an unknown word is text. */
  value(depth = 0, takesWords = false): unknown {
    if (depth > DEPTH_LIMIT) throw new FormatError(`the JSON nests deeper than ${DEPTH_LIMIT}.`, this.line);
    const first = this.peek();
    if (first === '"' || first === "'") return this.string(first);
    if (first === '[') return this.list('[', ']', depth);
    if (first === '(') return this.list('(', ')', depth, true);
    if (first === '{') return this.braces(depth);
    const start = this.place;
    if (this.skip(NUMBER)) {
      const digits = this.text.slice(start, this.place);
      return /^-?\d+n$/.test(digits) ? BigInt(digits.slice(0, -1)) : parseFloat(digits);
    }
    if (!this.skip(WORD)) throw this.unexpected('a value');
    const word = this.text.slice(start, this.place);
    if (this.text[this.place] === '(') return this.call(word, depth);
    const constant = constantNamed(word);
    if (constant) return constant.value;
    if (takesWords) return word;
    this.place = start;
    throw this.unexpected('a value');
  }

  list(open: string, close: string, depth = 0, takesWords = false): unknown[] {
    if (!this.accept(open)) throw this.unexpected(`'${open}'`);
    const items: unknown[] = [];
    const lines: number[] | undefined = /[[{(]/.test(this.peek() ?? '') ? [] : undefined;
    if (lines) this.itemLines.set(items, lines);
    for (let isMore = !this.accept(close); isMore; isMore = this.goesOn(close)) {
      lines?.push(this.line);
      items.push(this.value(depth + 1, takesWords));
    }
    // A copy has no room to spare, which counts with millions of pairs.
    return lines ? items : items.slice();
  }

  private goesOn(close: string): boolean {
    const hasComma = this.accept(',');
    if (this.accept(close)) return false;
    if (!hasComma) throw this.unexpected(`',' or '${close}'`);
    return true;
  }

  private call(name: string, depth: number): unknown {
    const { line } = this;
    const make = constructorNamed(name);
    if (!make)
      throw new FormatError(`${show(`${name}(…)`)} is code, which is never run. Write its value.`, line);
    const values = this.list('(', ')', depth);
    try {
      return make(values[0], values[1]);
    } catch {
      throw new FormatError(`${show(`${name}(…)`)} cannot take ${show(values)}.`, line);
    }
  }

  /** An object, or a set. */
  private braces(depth: number): unknown {
    // Most of a large file is small objects, which JSON.parse reads many times faster.
    const start = this.place;
    try {
      if (this.skip(FLAT_OBJECT)) return JSON.parse(this.text.slice(start, this.place));
    } catch {
      this.place = start;
    }
    this.place++;
    const [entries, members]: [[string, unknown][], unknown[]] = [[], []];
    for (let isMore = !this.accept('}'); isMore; isMore = this.goesOn('}')) {
      const opening = this.peek();
      const first = this.bareName() ?? this.value(depth + 1);
      if (members.length === 0 && this.accept(':')) {
        const value = this.value(depth + 1);
        // JavaScript prints an object without a prototype so, and a member of that name in brackets.
        if (opening !== '_' || first !== '__proto__')
          entries.push([keyText(opening === '[' ? (first as unknown[])[0] : first), value]);
      } else if (entries.length > 0) {
        throw this.unexpected("':'");
      } else {
        members.push(first);
      }
    }
    // Object.fromEntries makes even __proto__ a plain property.
    return members.length > 0 ? members : Object.fromEntries(entries);
  }

  private bareName(): string | undefined {
    const start = this.place;
    const name = this.skip(WORD) && this.text.slice(start, this.place);
    if (name && this.peek() === ':') return name;
    this.place = start;
    return undefined;
  }

  private string(quote: string): string {
    const start = ++this.place;
    while (this.text[this.place] !== quote) {
      if (this.skip(STRING_PART) || this.skip(/["']/y)) continue;
      this.place = start - 1;
      throw new FormatError('a JSON string is not closed, or has a bad escape or a line break.', this.line);
    }
    return this.text
      .slice(start, this.place++)
      .replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(.))/gi, (_, long, short, byte, letter) =>
        letter
          ? (ESCAPES[letter.toLowerCase()] ?? letter)
          : String.fromCodePoint(parseInt(long ?? short ?? byte, 16)),
      );
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.place;
    if (!pattern.test(this.text)) return false;
    this.place = pattern.lastIndex;
    return true;
  }

  unexpected(expected: string): Error {
    const [found] = this.text.slice(this.place, this.place + 20).split(/[\r\n]/);
    return new FormatError(
      `the JSON needs ${expected} here, but ${found ? `has ${show(found)}` : 'ends'}.`,
      this.line,
    );
  }
}
