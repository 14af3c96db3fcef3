import type { Attributes } from 'graphology-types';
import { edgeCountOf } from '../../algorithms/edge-list.js';
import { edgeKeyOf, type GraphData, isArc, keyOf } from '../../graphology/graph-data.js';
import { kindOf } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { checkAttributeNames } from '../fitting.js';
import { FormatError } from '../format-error.js';

/** What graphology's `export` gives, on one line. */
export function* writeJson(data: GraphData): Generator<string> {
  const { order, ends, directed = false, multi = false, allowSelfLoops = true } = data;
  const type = directed === true ? 'directed' : directed === false ? 'undirected' : 'mixed';
  yield `{"options":${JSON.stringify({ type, multi, allowSelfLoops })}`;
  yield `${attributesMember(data.attributes, 'the graph') || ',"attributes":{}'},"nodes":[`;
  const quotedKey = (node: number): string => JSON.stringify(keyOf(data, node));
  for (let node = 0; node < order; node++) {
    const key = quotedKey(node);
    yield `${node ? ',' : ''}{"key":${key}${attributesMember(data.nodeAttributes?.[node], `node ${key}`)}}`;
  }
  yield '],"edges":[';
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const key = JSON.stringify(edgeKeyOf(data, edge));
    yield (
      `${edge ? ',' : ''}{"key":${key},"source":${quotedKey(ends[2 * edge])},"target":${quotedKey(ends[2 * edge + 1])}` +
      attributesMember(data.edgeAttributes?.[edge], `edge ${key}`) +
      (type === 'mixed' && !isArc(data, edge) ? ',"undirected":true}' : '}')
    );
  }
  yield ']}\n';
}

function attributesMember(attributes: Attributes = {}, owner: string): string {
  return Object.keys(attributes).length === 0 ? '' : `,"attributes":${attributesJson(attributes, owner)}`;
}

/** Refuses what `JSON.stringify` would turn into something else without a word. */
export function attributesJson(attributes: Attributes = {}, owner: string): string {
  checkAttributeNames(Object.keys(attributes));
  const refuse = (what: string): never => {
    throw new FormatError(`json cannot hold ${what}, in the attributes of ${owner}. Convert or remove it.`);
  };
  try {
    return JSON.stringify(attributes, (_name, value: unknown) => {
      const kind = kindOf(value);
      if (kind === 'Number') return Number.isFinite(value) ? value : refuse(show(value));
      return /^(String|Boolean|Null|Undefined|Array|Object)$/.test(kind) ? value : refuse(`a ${kind}`);
    });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    return refuse('a value that contains itself or nests too deeply');
  }
}
