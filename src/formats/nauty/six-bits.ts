import { show } from '../../input/wording.js';
import { checkSize, FormatError } from '../format-error.js';

// graph6 and sparse6 (McKay, formats.txt in nauty) write six bits per character, from '?' to '~'.
const BIAS = 63;
/** Six set bits in place of the node count announce a longer count. */
const LONGER = 63;

export class BitWriter {
  private readonly characters: Uint8Array;
  private length = 0;

  /** Starts with the node count, and leaves room for `capacity` more bits. */
  constructor(order: number, capacity: number) {
    this.characters = new Uint8Array(9 + Math.ceil(capacity / 6));
    if (order < LONGER) {
      this.write(order, 6);
    } else if (order >> 12 < LONGER) {
      this.write(LONGER, 6);
      this.write(order, 18);
    } else {
      this.write((LONGER << 6) | LONGER, 12);
      this.write(0, 6);
      this.write(order, 30);
    }
  }

  /** How many bits the last character lacks. */
  get missing(): number {
    return (6 - (this.length % 6)) % 6;
  }

  write(value: number, width: number): void {
    while (width > 0) {
      const free = 6 - (this.length % 6);
      const taken = free < width ? free : width;
      width -= taken;
      this.characters[(this.length / 6) | 0] |= ((value >> width) & ((1 << taken) - 1)) << (free - taken);
      this.length += taken;
    }
  }

  /** Sets the bit that lies `offset` places past the end. `skip` takes it in. */
  setAhead(offset: number): void {
    const place = this.length + offset;
    this.characters[(place / 6) | 0] |= 32 >> (place % 6);
  }

  skip(width: number): void {
    this.length += width;
  }

  /** The text. Nothing may be written afterwards. */
  finish(): string {
    const used = this.characters.subarray(0, Math.ceil(this.length / 6));
    for (let index = 0; index < used.length; index++) used[index] += BIAS;
    return new TextDecoder().decode(used);
  }
}

export class BitReader {
  readonly order: number;
  private place = 0;

  /** Checks the characters and reads the node count. */
  constructor(
    private readonly text: string,
    format: string,
    line: number,
  ) {
    const stray = /[^?-~]/.exec(text);
    if (stray) throw new FormatError(`${show(stray[0])} cannot occur in ${format}.`, line);
    const marks = text.startsWith('~~') ? 2 : text.startsWith('~') ? 1 : 0;
    const width = [6, 18, 36][marks];
    this.place = 6 * marks;
    if (this.remaining < width) throw new FormatError(`the ${format} ends inside its node count.`, line);
    this.order = this.read(width);
    checkSize(`this ${format} declares`, this.order, 0, line);
  }

  get remaining(): number {
    return 6 * this.text.length - this.place;
  }

  read(width: number): number {
    let value = 0;
    for (const end = this.place + width; this.place < end; this.place++) {
      const bits = this.text.charCodeAt((this.place / 6) | 0) - BIAS;
      value = 2 * value + ((bits >> (5 - (this.place % 6))) & 1);
    }
    return value;
  }
}
