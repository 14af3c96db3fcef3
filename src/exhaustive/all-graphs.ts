import type { EdgeList } from '../algorithms/edge-list.js';
import { Enumeration, type EnumerationConstraints } from '../families/enumeration.js';
import type { ListableFamilyName } from '../families/listable.js';
import type { OwnConstraints } from '../families/registry.js';
import { buildGraph } from '../graphology/build-graph.js';
import type { SampledGraph } from '../graphology/types.js';
import { onBehalfOf } from '../input/constraint-error.js';
import { show } from '../input/wording.js';
import { forwardArcs } from '../shrink/specimen.js';

type Only<Constraints, Names> = Pick<Constraints, Names & keyof Constraints>;

/**
 * What `allGraphs` takes: `nodes` or `maxNodes`, further bounds, a shard, and the family's own `connectivity`
 * or `degrees`.
 */
export type AllGraphsConstraints<Name extends ListableFamilyName> = EnumerationConstraints &
  ({ nodes: number } | { maxNodes: number }) &
  Only<OwnConstraints<Name>, 'connectivity' | 'degrees'> & {
    [Key in 'labeled' & keyof OwnConstraints<Name>]?: false;
  };

/**
 * One graph for each isomorphism class of a family, lazily, by nodes and then by edges. The order is the
 * same in every run. Throws at once past the family's limit, and if no graph meets the constraints.
 *
 * @example
 * const polyhedra = [...allGraphs('polyhedral', { nodes: 6 })];
 * expect(polyhedra.map((graph) => graph.size)).toEqual([9, 10, 10, 11, 11, 12, 12]);
 */
export function allGraphs<Name extends ListableFamilyName>(
  name: Name,
  constraints: AllGraphsConstraints<Name>,
): Generator<SampledGraph, void> {
  return built(onBehalfOf(`allGraphs(${show(name)})`, () => new Enumeration(name, constraints ?? {})));
}

function* built(enumeration: Enumeration): Generator<SampledGraph, void> {
  for (const shape of enumeration.graphs()) yield simpleGraphOf(shape);
}

export function simpleGraphOf(shape: EdgeList): SampledGraph {
  return buildGraph({ shape, arcs: forwardArcs(shape) }, { directed: false, multi: false });
}
