// What it takes to fit a graph into a format, or a file into graphology.
import { edgeKeyOf, type GraphData } from '../graphology/graph-data.js';
import { canHoldKey } from '../graphology/keys.js';
import { show } from '../input/wording.js';
import { FormatError, type Where } from './format-error.js';

export function checkNodeKey(key: string, line?: Where): void {
  if (canHoldKey(key)) return;
  throw new FormatError(`graphology cannot hold a node named ${show(key)}. Rename it.`, line);
}

/** Graphology copies attributes by assignment, which would turn this one into a prototype. */
export function checkAttributeNames(names: readonly string[], line?: Where): void {
  if (!names.includes('__proto__')) return;
  throw new FormatError("graphology cannot hold an attribute named '__proto__'. Rename it.", line);
}

/** For formats that only number nodes: if the keys are the numbers from 0 in any order, each keeps its own. */
export function numberedByKeys(data: GraphData): GraphData {
  const { keys, order, ends } = data;
  if (!keys?.every((key) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < order)) return data;
  return {
    ...data,
    keys: undefined,
    nodeAttributes: undefined,
    ends: ends.map((node) => Number(keys[node])),
  };
}

/** Each node's number, counted from `first`. Keys that are the numbers from 0, or from 1, keep their order. */
export function numbersOf({ order, keys }: GraphData, first: number): Int32Array {
  const numbers = new Int32Array(order);
  const lowest = keys?.includes('0') ? 0 : 1;
  const isNumbered = keys?.every((key) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < order + lowest);
  return numbers.map((_, node) => first + (isNumbered ? Number(keys?.[node]) - lowest : node));
}

export function checkOneDirection({ directed }: GraphData, format: string): void {
  if (Array.isArray(directed) && directed.includes(true) && directed.includes(false)) {
    throw new FormatError(`${format} cannot hold both directed and undirected edges. Use json.`);
  }
}

/** The weight of each edge as text, or undefined if no edge has one. */
export function weightsOf(
  data: GraphData,
  format: string,
): ((edge: number) => string | undefined) | undefined {
  const { edgeAttributes } = data;
  if (!edgeAttributes?.some((attributes) => attributes?.weight !== undefined)) return undefined;
  return (edge) => {
    const weight: unknown = edgeAttributes[edge]?.weight;
    if (weight === undefined) return undefined;
    if (typeof weight === 'number') return Object.is(weight, -0) ? '-0' : `${weight}`;
    const key = show(edgeKeyOf(data, edge));
    throw new FormatError(
      `${format} holds only numbers as weights, but edge ${key} has ${show(weight)}. Use json.`,
    );
  };
}
