import type { Attributes } from 'graphology-types';
import { numberIn } from '../edgelist/weights.js';
import { needsLabel, quote, textSpelledBy } from './names.js';
import type { Word } from './syntax.js';

/** The attributes of a statement, by name. A later one overrides an earlier. */
export type Settings = readonly (readonly [name: string, value: Word])[];

/** DOT has only strings. Those without quotes are numbers or flags if they can be, and so are numbers that need quotes. */
function valueOf({ text, isQuoted }: Word): string | number | boolean {
  if (isQuoted)
    return /e[+-]|^-?Infinity$|^NaN$/.test(text) && `${Number(text)}` === text
      ? Number(text)
      : textSpelledBy(text);
  return /^(true|false)$/.test(text)
    ? text === 'true'
    : /^[-.\d]/.test(text)
      ? (numberIn(text) ?? text)
      : text;
}

export function attributesOf(settings: Settings): Attributes {
  return Object.fromEntries(settings.map(([name, value]) => [textSpelledBy(name), valueOf(value)]));
}

/** Whether a label only shows this text. */
function shows(label: Word | undefined, text: string): boolean {
  return label !== undefined && `"${label.text.replaceAll('"', '\\"')}"` === quote(text);
}

/** `pos` becomes `x` and `y`. What only pictures a key, a terminal or the root is dropped. */
export function nodeAttributesOf(
  key: string,
  settings: Settings,
  roles: { isTerminal: boolean; isRoot: boolean },
): Attributes {
  const attributes = attributesOf(
    settings.filter(([name, value]) => {
      if (name === 'label') return value.text !== '\\N' && !(needsLabel(key) && shows(value, key));
      return name === 'peripheries'
        ? !roles.isTerminal
        : !(name === 'shape' && value.text === 'box' && roles.isRoot);
    }),
  );
  const position =
    typeof attributes.pos === 'string'
      ? attributes.pos
          .replace(/!$/, '')
          .split(',')
          .map((part) => numberIn(part.trim()))
      : [];
  if (position.length < 2 || position.length > 3 || position.includes(undefined)) return attributes;
  delete attributes.pos;
  position.forEach((coordinate, axis) => (attributes['xyz'[axis]] = coordinate));
  return attributes;
}

/** Without `weight`, a label that is a number is the weight, and one that repeats the next attribute is dropped. */
export function edgeAttributesOf(settings: Settings): Attributes {
  const attributes = attributesOf(settings);
  const place = settings.findLastIndex(([name]) => name === 'label');
  const [label, next] = [settings[place]?.[1], settings[place + 1]];
  const hasWeight = 'weight' in attributes;
  const isRepeat = next && (!hasWeight || next[0] === 'weight') && shows(label, textSpelledBy(next[1].text));
  if (label && isRepeat && (!hasWeight || numberIn(label.text) === undefined)) {
    delete attributes.label;
  } else if (label && !hasWeight && /[\dIN]/.test(label.text) && numberIn(label.text) !== undefined) {
    attributes.weight = numberIn(label.text);
    delete attributes.label;
  }
  if (attributes.weight === '') delete attributes.weight;
  else if (typeof attributes.weight === 'string')
    attributes.weight = numberIn(attributes.weight) ?? attributes.weight;
  return attributes;
}
