import { FormatError } from './format-error.js';

/** The characters of Windows-1252 from 0x80 to 0x9f. Some releases of Node decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** The longest string that V8 can hold is a little longer. */
const BYTE_LIMIT = 500_000_000;

export function checkByteCount(count: number): void {
  if (count > BYTE_LIMIT)
    throw new FormatError(`the data is past the limit of ${BYTE_LIMIT} bytes. Split it.`);
}

/** The text of a file in UTF-8, UTF-16 or, failing those, the encoding that it declares, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  checkByteCount(bytes.length);
  const [first, second, third, fourth] = bytes;
  if (first === 0x1f && second === 0x8b) throw new FormatError('the data is gzipped. Unpack it first.');
  if (/^(\xfd7zXZ|BZh\d1AY|\(\xb5\/\xfd)/.test(String.fromCharCode(...bytes.subarray(0, 7))))
    throw new FormatError('the data is packed with xz, bzip2 or zstd. Unpack it first.');
  if (first === 0x50 && second === 0x4b && third === 3) {
    throw new FormatError('the data is a zip file or a workbook. Unpack it, or save it as CSV.');
  }
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new FormatError('the data is UTF-32 or binary. Save it as UTF-8.');
  }
  const encoding = utf16Of(bytes);
  if (encoding !== undefined) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = declaredEncodingOf(bytes);
    if (declared === undefined) return guessWindows1252(bytes);
    return declared === 'windows-1252' ? decodeWindows1252(bytes) : new TextDecoder(declared).decode(bytes);
  }
}

/** The encoding that XML or DOT declares at its start, if it is a known one, and no Unicode. */
function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 1000));
  const name = /(?:^\s*<\?xml[^>]*\bencoding|\bcharset)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
  try {
    return name && !/^utf/i.test(name) ? new TextDecoder(name).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** Which UTF-16 the bytes are in, going by a byte-order mark or by the zero half of a first ASCII character. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function guessWindows1252(bytes: Uint8Array): string {
  const lines = new TextDecoder().decode(bytes).split('\n');
  // Text that is UTF-8 in places is a damaged or mixed file, and would come out garbled.
  const isUtf8 = (line: string): boolean => /[\x80-\ufffc]/.test(line) && !line.includes('\ufffd');
  if (lines.some(isUtf8)) {
    const line = lines.findIndex((each) => each.includes('\ufffd')) + 1;
    throw new FormatError('this line is not UTF-8, but others are. Save the whole file as UTF-8.', line);
  }
  const text = decodeWindows1252(bytes);
  // Western words have no long runs of accents, but other scripts in their own code pages do.
  const foreign = text.search(/[^\s!-~]{4}/);
  if (foreign < 0) return text;
  const line = countLineBreaks(text.slice(0, foreign)) + 1;
  throw new FormatError('this line is neither UTF-8 nor Windows-1252. Save the file as UTF-8.', line);
}

/** The text without a byte-order mark, or the mark with which DOS ends a file. */
export function withoutMarks(text: string): string {
  // eslint-disable-next-line no-control-regex -- These are the marks.
  return text.replace(/^\ufeff|\x1a\s*$/g, '');
}

/** Each line without its line break, which is LF, CRLF or CR. */
export function* linesOf(text: string): Generator<string> {
  const lineBreak = /\r\n?|\n/g;
  for (let start = 0; start < text.length;) {
    const match = lineBreak.exec(text);
    yield text.slice(start, match?.index);
    start = match ? lineBreak.lastIndex : text.length;
  }
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === 10 || (code === 13 && text.charCodeAt(place + 1) !== 10)) count++;
  }
  return count;
}

/** The line of a place in a text, counted only if a message needs it. */
export function lineAt(text: string, place: number): () => number {
  return () => countLineBreaks(text.slice(0, place)) + 1;
}
