import { unrankCNet } from '../../src/samplers/c-net/outer-face.js';
import { pairsOf, range } from './brute-force.js';
import { canonicalForm } from './canonical.js';
import { cNetKey, isFace, isPolyhedron } from './polyhedra.js';
import counts from './counts.json';

/** As many distinct c-nets as the published count are all that there are. */
export function expectEachRankOnce(order: number) {
  const polyhedra = new Map();
  for (const [length, published] of Object.entries(counts['c-net'].byOuterFace[order])) {
    const nets = range(Number(published)).map((rank) => unrankCNet(order, Number(length), () => rank));
    const isRight = (net) =>
      net.order === order && net.outerFace.length === Number(length) && isFace(pairsOf(net), net.outerFace);
    expect(nets.find((net) => !isRight(net))).toBeUndefined();
    expect(new Set(nets.map(cNetKey)).size).toBe(nets.length);
    for (const net of nets) polyhedra.set(canonicalForm(net).key, pairsOf(net));
  }
  expect([...polyhedra.values()].filter(isPolyhedron)).toHaveLength(polyhedra.size);
  expect(String(polyhedra.size)).toBe(counts['planar/3'].unlabeled[order]);
}
