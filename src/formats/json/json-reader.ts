import { show } from '../../input/wording.js';
import { countLineBreaks } from '../decode.js';
import { FormatError } from '../format-error.js';

const BLANK = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string.
const STRING_PART = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const FLAT_OBJECT = /\{[^{}[]{0,1000}\}/y;
/** Far deeper than any graph, and far short of what overflows the stack when it is written again. */
const DEPTH_LIMIT = 200;

/**
 * Reads JSON values one after another, past comments and trailing commas. Unlike `JSON.parse`, it
 * knows the line of each value and of each fault.
 */
export class JsonReader {
  private place = 0;
  private counted = { place: 0, line: 1 };

  constructor(private readonly text: string) {}

  /** The line on which the next value starts. */
  get line(): number {
    this.peek();
    const line = this.counted.line + countLineBreaks(this.text.slice(this.counted.place, this.place));
    this.counted = { place: this.place, line };
    return line;
  }

  /** The first character of the next token, or undefined at the end. */
  peek(): string | undefined {
    while (!'"{}[]:,'.includes(this.text[this.place]) && this.skip(BLANK));
    return this.text[this.place];
  }

  value(depth = 0): unknown {
    if (depth > DEPTH_LIMIT) throw new FormatError(`the JSON nests deeper than ${DEPTH_LIMIT}.`, this.line);
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === '[') return Array.from(this.items(), () => this.value(depth + 1));
    if (first === '{') return this.object(depth);
    const start = this.place;
    if (!this.skip(LITERAL)) throw this.unexpected('a value');
    return JSON.parse(this.text.slice(start, this.place));
  }

  /** Stops before each item of an array, which the caller must read. */
  *items(open = '[', close = ']'): Generator<void> {
    this.take(open);
    while (this.peek() !== close) {
      yield;
      if (this.peek() !== close) this.take(',', `',' or '${close}'`);
    }
    this.place++;
  }

  /** Stops before each value of an object, which the caller must read. */
  *names(): Generator<string> {
    for (const members = this.items('{', '}'); !members.next().done;) {
      const name = this.string();
      this.take(':');
      yield name;
    }
  }

  private object(depth: number): unknown {
    // Most of a large file is small objects, which JSON.parse reads many times faster.
    const start = this.place;
    try {
      if (this.skip(FLAT_OBJECT)) return JSON.parse(this.text.slice(start, this.place));
    } catch {
      this.place = start;
    }
    // Object.fromEntries makes even __proto__ a plain property.
    return Object.fromEntries(Array.from(this.names(), (name) => [name, this.value(depth + 1)]));
  }

  private string(): string {
    this.take('"', 'a name in double quotes');
    const start = this.place;
    while (this.skip(STRING_PART));
    if (this.text[this.place] !== '"') {
      this.place = start - 1;
      throw new FormatError(
        'a JSON string is not closed, or has a bad escape or a control character.',
        this.line,
      );
    }
    const inner = this.text.slice(start, this.place++);
    return inner.includes('\\') ? JSON.parse(`"${inner}"`) : inner;
  }

  private take(token: string, expected = `'${token}'`): void {
    if (this.peek() !== token) throw this.unexpected(expected);
    this.place++;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.place;
    if (!pattern.test(this.text)) return false;
    this.place = pattern.lastIndex;
    return true;
  }

  private unexpected(expected: string): Error {
    const [found] = this.text.slice(this.place, this.place + 20).split(/[\r\n]/);
    return new FormatError(
      `the JSON needs ${expected} here, but ${found ? `has ${show(found)}` : 'ends'}.`,
      this.line,
    );
  }
}
