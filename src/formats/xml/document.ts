import type { XmlElement, XmlError } from '@rgrove/parse-xml';
import { show } from '../../input/wording.js';
import { loadXmlParser } from '../../runtime/libraries.cjs';
import { countLineBreaks, lineAt } from '../decode.js';
import { numberIn } from '../edgelist/weights.js';
import { FormatError, type Where } from '../format-error.js';

/** An element whose names are taken without namespace or letter case. */
export class Tag {
  constructor(
    private readonly element: XmlElement,
    private readonly lineOf: (place: number) => number,
  ) {}

  get name(): string {
    const { name } = this.element;
    return name.slice(name.indexOf(':') + 1).toLowerCase();
  }

  get line(): Where {
    return () => this.lineOf(this.element.start);
  }

  get text(): string {
    return this.element.children
      .map((child) => ('name' in child || !('text' in child) ? '' : child.text))
      .join('');
  }

  children(name?: string): Tag[] {
    const all = this.element.children
      .filter((child): child is XmlElement => 'attributes' in child)
      .map((child) => new Tag(child, this.lineOf));
    return name === undefined ? all : all.filter((child) => child.name === name);
  }

  get(name: string): string | undefined {
    const { attributes } = this.element;
    return (
      attributes[name] ?? Object.entries(attributes).find(([other]) => other.toLowerCase() === name)?.[1]
    );
  }

  require(name: string): string {
    const value = this.get(name);
    if (value === undefined) throw new FormatError(`this <${this.name}> lacks its ${name}.`, this.line);
    return value;
  }
}

/**
 * The root of each document, where several may be joined end to end. The parser skips a DTD, so no entity
 * is ever fetched or expanded.
 */
export function* rootsOf(text: string, name: string): Generator<Tag> {
  let start = 0;
  for (const whole of text.split(/(?<=<\/(?:graphml|gexf)>)(?=\s*<(?:\?xml|graphml|gexf)\b)/i)) {
    const offset = start;
    start += whole.length;
    // The text is decoded by now, and the parser would refuse a declaration below an empty line.
    const document = whole.replace(/^\s*<\?xml\s[^>]*>/i, (declaration) =>
      declaration.replace(/[^\r\n]/g, ' '),
    );
    if (document.trim() === '') continue;
    const root = new Tag(parse(document, lineAt(text, offset)), (place) => lineAt(text, offset + place)());
    if (root.name !== name) throw new FormatError(`this XML is <${root.name}>, not <${name}>.`, root.line);
    yield root;
  }
}

function parse(document: string, firstLine: () => number): XmlElement {
  try {
    return loadXmlParser().parseXml(document, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    const { name, message, pos } = error as XmlError;
    if (name === 'RangeError') throw new FormatError('the XML nests too deeply.');
    if (name !== 'XmlError') throw error;
    const cause = message
      .replace(/ \(line \d+, column \d+\)\n[^]*/, '')
      .slice(0, 200)
      .replace(/\s+/g, ' ');
    const advice = /entity/i.test(cause)
      ? ' Entities of a DTD are never expanded, so write the text itself.'
      : '';
    throw new FormatError(
      `the XML is broken. ${cause}.${advice}`,
      firstLine() + countLineBreaks(document.slice(0, pos)),
    );
  }
}

/** A value of one of XML Schema's types. A number or a flag that is empty, or marked as missing, is none. */
export function typedValue(
  text: string,
  type: string | undefined,
  line: Where,
): string | number | boolean | undefined {
  const isFlag = /^bool(ean)?$/i.test(type ?? '');
  if (!isFlag && !/^(int(eger)?|long|short|byte|float|double)$/i.test(type ?? '')) return text;
  const word = text.trim();
  if (/^(|NA|None|null)$/.test(word)) return undefined;
  if (isFlag && /^(true|false|[01])$/i.test(word)) return /^(true|1)$/i.test(word);
  // Long identifiers would be rounded into each other.
  if (/^long$/i.test(type ?? '') && /^-?\d+$/.test(word) && !Number.isSafeInteger(Number(word))) return word;
  const value = isFlag ? undefined : numberIn(word);
  if (value === undefined)
    throw new FormatError(`${show(word)} is declared to be of type ${type}, but is not.`, line);
  return value;
}

/** The name of a declared attribute. Gephi gives its weights the id `weight`, and a title for people. */
export function attributeNameOf(id: string, title: string | undefined): string {
  return id === 'weight' && title === 'Weight' ? id : (title ?? id);
}

/** The object of those entries that have a value. */
export function definedOf(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
