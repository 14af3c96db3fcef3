import type { AbstractGraph } from 'graphology-types';
import { show } from '../../input/wording.js';
import {
  checkBlocks,
  checkColoring,
  checkDrawing,
  checkEmbedding,
  checkFaces,
  checkFlow,
  checkKuratowski,
  checkLayout,
  checkMatching,
  checkMinCut,
  checkNodeCut,
  checkShortestPath,
  checkSpanningTree,
  checkStNumbering,
  isPlanar,
} from '../../witnesses/index.js';
import { type Adapter, byNode, colors, edgeList, inMember, withBends } from './answer-forms.js';
import {
  BICONNECTED,
  CONNECTED,
  leastNodes,
  LOOPLESS,
  NON_PLANAR,
  PLANAR,
  type Requirement,
  terminalCount,
} from './requirements.js';

/** One kind of `--check`. */
export interface Check {
  /** The sentence on the answer's first fault. It may be any JSON, since checkers take a wrong form for a fault. */
  judge(graph: AbstractGraph, answer: never, options: never): string | undefined;
  /** Rewrites what a program prints by number into the names that the checker takes. */
  readonly adapt?: Adapter;
  /** Whether the graph's terminals, if it has any, are the options `source` and `sink`. */
  readonly usesTerminals?: boolean;
  /** What a graph must be for the question to have an answer. */
  readonly requires?: readonly Requirement[];
  /** The graphs to use when no family is named. Planar ones by default. */
  readonly graphs?: 'all' | 'non-planar';
  /** The constraints that the graphs get unless flags say otherwise. */
  readonly defaults?: { terminals?: 2; weights?: true; connectivity?: 1 | 2; minNodes?: 2 };
}

const TWO_TERMINALS = terminalCount(2);

/** A question about the way from a source to a sink. */
const route = {
  usesTerminals: true,
  requires: [TWO_TERMINALS],
  defaults: { terminals: 2, weights: true },
} as const;

export const checks: Readonly<Record<string, Check>> = {
  planarity: { judge: checkPlanarity, graphs: 'all' },
  embedding: { judge: checkEmbedding, adapt: byNode, requires: [PLANAR] },
  faces: { judge: checkFaces, requires: [PLANAR] },
  drawing: {
    judge: withBends('positions', checkDrawing),
    adapt: inMember('positions', byNode),
    requires: [PLANAR],
  },
  layout: { judge: withBends('boxes', checkLayout), adapt: inMember('boxes', byNode) },
  kuratowski: {
    judge: checkKuratowski,
    adapt: inMember('edges', edgeList),
    requires: [NON_PLANAR],
    graphs: 'non-planar',
  },
  blocks: { judge: checkBlocks },
  'min-cut': {
    judge: checkMinCut,
    adapt: inMember('edges', edgeList),
    usesTerminals: true,
    defaults: { weights: true, connectivity: 1, minNodes: 2 },
  },
  'node-cut': { judge: checkNodeCut, usesTerminals: true, defaults: { connectivity: 1, minNodes: 2 } },
  flow: { judge: checkFlow, ...route },
  'shortest-path': { judge: checkShortestPath, ...route },
  'st-numbering': {
    judge: checkStNumbering,
    usesTerminals: true,
    requires: [TWO_TERMINALS, BICONNECTED],
    defaults: { terminals: 2, connectivity: 2 },
  },
  'spanning-tree': { judge: checkSpanningTree, adapt: edgeList, defaults: { weights: true } },
  matching: { judge: checkMatching, adapt: edgeList },
  coloring: { judge: checkColoring, adapt: colors, requires: [LOOPLESS] },
};

/** What `test` gives the graphs of a check by default, and so what its programs may assume. */
export function usualFor(check: string | undefined): Requirement[] {
  const { connectivity = 0, minNodes = 0 } = (check !== undefined && checks[check].defaults) || {};
  return [...[CONNECTED, BICONNECTED].slice(0, connectivity), leastNodes(minNodes)];
}

function checkPlanarity(graph: AbstractGraph, answer: unknown): string | undefined {
  if (typeof answer !== 'boolean') return `The answer must be true or false, but is ${show(answer)}.`;
  if (answer === isPlanar(graph)) return undefined;
  return `The program says ${answer}, but the graph is ${answer ? 'not planar' : 'planar'}.`;
}
