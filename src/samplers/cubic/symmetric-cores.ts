import { Series } from '../../series/series.js';

/** F(x²): an object and a copy of it. */
export function twice(series: Series): Series {
  return new Series(series.ring, 2 * series.lowest, (degree) => (degree & 1 ? 0 : series.at(degree >> 1)));
}

export interface SymmetricCores {
  /** Embedded core networks that the mirror along the root edge fixes. */
  readonly mirrored: Series;
  /** Core networks with an automorphism that swaps the poles: a half turn, or the mirror across the root edge. */
  readonly reversible: Series;
}

/** The value `constant` + `linear`·α, for the α below. */
interface Linear {
  readonly constant: Series;
  readonly linear: Series;
}

/**
 * Counts the unlabeled core networks that have a symmetry, through their dual triangulations. An edge that
 * the symmetry moves carries the same as its image. One that it turns round carries nothing, or a network
 * with an automorphism that swaps the poles (`reversibleSlots`). One that it fixes carries anything.
 *
 * Half of a triangulation with a mirror is a triangulated k-gon (Brown, 1964). Its weight, with u = a·Q², is
 *
 *     P(k) = x²·Q²·u^(k − 3)·(Catalan(k − 2)·Q − Catalan(k − 1)·(Q − 1)).
 *
 * The mirror's axis runs along edges (weight t) and across pairs of triangles (weight δ, covering two sides
 * of the k-gon). The ways e(j) to cover j sides obey e(j) = t·e(j − 1) + δ·e(j − 2), so with α² = t·α + δ,
 * e(j − 1) is the linear part of α^j. The sums over k then close, with the Catalan series K at u·α:
 *
 *     Σ P(k)·α^(k − 1) = x²·Q²·(α·K)²·(1 − (Q − 1)·K)
 *
 * "The symmetric cubic counts" in docs/derivations.md has the letters and the steps.
 */
export function symmetricCores(trees: Series, slots: Series, reversibleSlots: Series): SymmetricCores {
  const { ring } = trees;
  const twinSlots = twice(slots); // w
  const twinNodes = twinSlots.shifted(1); // a
  const twinTrees = twice(trees); // Q
  const twinTreePairs = twinTrees.squared();
  const someTwinTrees = twinTrees.minus(1);
  const along = ring.unknown(0); // t
  const across = twinNodes.times(twinSlots).times(slots); // δ

  const product = (first: Linear, second: Linear): Linear => {
    const square = first.linear.times(second.linear);
    const mixed = first.constant.times(second.linear).plus(first.linear.times(second.constant));
    return {
      constant: first.constant.times(second.constant).plus(square.times(across)),
      linear: mixed.plus(square.times(along)),
    };
  };
  const scaled = ({ constant, linear }: Linear, factor: Series, added = 0): Linear => ({
    constant: constant.times(factor).plus(added),
    linear: linear.times(factor),
  });

  const catalan = { constant: ring.unknown(0), linear: ring.unknown(0) };
  const stepped = product({ constant: ring.polynomial(0), linear: ring.polynomial(1) }, catalan);
  const next = scaled(product(stepped, catalan), twinNodes.times(twinTreePairs), 1);
  catalan.constant.define(next.constant);
  catalan.linear.define(next.linear);
  const halves = scaled(
    product(product(stepped, stepped), scaled(catalan, someTwinTrees.negated(), 1)),
    twinTreePairs.shifted(1),
  );

  // A chord between two nodes of the axis would be a double edge. Solving for t takes out the halves with one.
  //   F = Σ P(k)·e(k − 1)        t = b̃ − w·F        M_across = F − x²·b̃²
  //   M_turn = a·(Q − 1 + a·b̃·Q³)        M_along = a·w·Σ P(k)·e(k − 2)        h̃ = (M_turn + M_across)/2
  const cutAcross = halves.constant.plus(halves.linear.times(along));
  along.define(reversibleSlots.minus(twinSlots.times(cutAcross)));
  const flipped = cutAcross.minus(reversibleSlots.squared().shifted(1));
  const turned = twinNodes.times(
    someTwinTrees.plus(twinNodes.times(reversibleSlots).times(twinTreePairs).times(twinTrees)),
  );
  return {
    mirrored: twinNodes.times(twinSlots).times(halves.linear),
    reversible: turned.plus(flipped).over(2),
  };
}
