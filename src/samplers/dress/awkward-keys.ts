import { numbersBelow } from '../../algorithms/lists.js';
import { pick, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';

/** What code puts between two keys to name an edge or a path. */
const SEPARATORS = ['', ',', '-', '->', '--', ' ', ':', '|', '_', '.', ';', '/', '→', ', ', ' -> ', '\u0001'];

interface KeyKind extends Strategy {
  /** Keys that go together. None is the name of a member of `Object.prototype`, which graphology cannot hold. */
  draw(random: Random): readonly string[];
}

function oneOf(name: string, share: number, keys: readonly string[]): KeyKind {
  return { name, share, draw: (random) => [pick(keys, random)] };
}

function letter(random: Random): string {
  return pick('abcdefghijklmnopqrstuvwxyz', random);
}

const KINDS: readonly KeyKind[] = [
  oneOf('like a number', 5, [
    '0',
    '00',
    '-1',
    '1e3',
    '-0',
    '01',
    '1.0',
    '1.5',
    '0x10',
    '1000',
    '+1',
    '4294967295',
    '9007199254740993',
  ]),
  oneOf('like another value', 4, [
    'null',
    'undefined',
    'NaN',
    'Infinity',
    'false',
    'true',
    '[object Object]',
    '[]',
    '{}',
  ]),
  oneOf('like a member', 3, [
    'length',
    'length',
    'size',
    'name',
    'prototype',
    'then',
    'id',
    'key',
    'parent',
    'root',
    'source',
    'target',
  ]),
  oneOf('with spaces', 2, [' ', ' a', 'a ', 'a b', ' 1', '\t', 'a\nb', '\u00a0']),
  oneOf('with marks', 3, [
    'a,b',
    ',',
    'a->b',
    '->',
    'a--b',
    'a.b',
    '"',
    "'",
    '\\',
    '#',
    '%1',
    '<a>',
    '&',
    '$&',
    '*',
    '=1',
    '\u0000',
  ]),
  oneOf('not ASCII', 2, ['é', 'e\u0301', 'ß', 'İ', 'Ω', '節点', 'עץ', '😀', '→']),
  oneOf('like an edge key', 1, ['e0', 'e1']),
  {
    name: 'prefixes and letter case',
    share: 2,
    draw(random) {
      const start = letter(random);
      return [start, start + start, start.toUpperCase()];
    },
  },
  {
    name: 'pairs that join to the same text',
    share: 3,
    draw(random) {
      const [a, b, c, separator] = [letter(random), letter(random), letter(random), pick(SEPARATORS, random)];
      return [a, b + separator + c, a + separator + b, c];
    },
  },
];

/** The empty key breaks the most code, so most graphs have it. */
const EMPTY_CHANCE = 0.7;
/** In a large graph, more awkward keys than this would only repeat themselves. */
const MOST_DRAWS = 300;

/** Distinct keys that break real code, on some or all of the nodes. The others, undefined, get plain keys. */
export function drawAwkwardKeys(order: number, random: Random): (string | undefined)[] {
  const wanted = Math.ceil(order * pick([1, 1, 1 / 2, 1 / 8], random));
  const awkward = new Set<string>(random.chance(EMPTY_CHANCE) ? [''] : []);
  for (let draws = 0; awkward.size < wanted && draws < MOST_DRAWS; draws++) {
    for (const key of pickByShare(KINDS, random).draw(random)) awkward.add(key);
  }
  const texts = [...awkward];
  const keys = numbersBelow(order).map((place): string | undefined => texts[place]);
  random.shuffle(keys);
  return keys;
}
