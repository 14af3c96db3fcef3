const LINE_FEED = 10;
/** How many bytes of a flood are kept from its end. */
const TAIL = 262_144;

/** What a program prints on one stream: all of it up to a limit, and past that only the end. */
export class Capture {
  /** Whether the start was dropped. */
  isCut = false;
  private chunks: Buffer[] = [];
  private size = 0;
  private hasMatched = false;

  /** `pattern` is also sought in what is dropped. */
  constructor(
    private readonly pattern?: RegExp,
    private readonly limit = 4 * TAIL,
  ) {}

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size <= (this.isCut ? 4 * TAIL : this.limit)) return;
    const bytes = Buffer.concat(this.chunks);
    // Only whole lines are searched, so that ^ and $ keep their meaning.
    const end = bytes.lastIndexOf(LINE_FEED);
    this.hasMatched ||= this.pattern?.test(bytes.toString('utf8', 0, end < 0 ? undefined : end)) ?? false;
    const tail = Buffer.from(bytes.subarray(-TAIL));
    const start = tail.subarray(0, TAIL / 2).indexOf(LINE_FEED) + 1;
    [this.chunks, this.size, this.isCut] = [[tail.subarray(start)], tail.length - start, true];
  }

  get text(): string {
    return Buffer.concat(this.chunks).toString();
  }

  get matches(): boolean {
    return this.hasMatched || (this.pattern?.test(this.text) ?? false);
  }
}
