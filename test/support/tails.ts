import { CHOOSE, CYCLE, SET, SPLIT } from '../../src/samplers/grammar/steps.js';

/** The relative gap between two numbers, which is infinite if either is not one. */
export function gapOf(actual: number, expected: number) {
  const gap = actual === expected ? 0 : Math.abs(actual / expected - 1);
  return Number.isNaN(gap) ? Infinity : gap;
}

function product(first, second, size: number) {
  let sum = 0;
  for (let part = 0; part <= size; part++) sum += first[part] * second[size - part];
  return sum;
}

/** Each total that a sampler reads, beside the sum of the choices that it then has. Unused tables are zero. */
function worstOf(totalsAndSums: number[][]) {
  const used = totalsAndSums.filter(([total]) => total !== 0);
  if (used.length === 0) return Infinity;
  return Math.max(...used.map(([total, sum]) => gapOf(sum, total)));
}

export function planarGap(t, n: number) {
  return worstOf([
    [n * t.graphs[n], product(t.components, t.graphs, n)],
    [t.components[n], t.rooted[n]],
    [t.rooted[n], t.markedNode * t.blockSets[n - 1]],
    [n * t.blockSets[n], product(t.pointedBlocks, t.blockSets, n)],
    [t.pointedBlocks[n], n * t.blocks[n]],
    [t.cycleBlocks[n], product(t.rooted, t.someParts, n)],
    [t.networks[n], (1 + t.edge) * t.someParts[n]],
    [t.steps[n], product(t.rooted, t.networks, n)],
    [t.series[n], product(t.notSeries, t.steps, n)],
    [t.notSeries[n], t.edge * t.anyParts[n] + t.cores[n] + t.severalParts[n]],
    [t.parts[n], t.series[n] + t.cores[n]],
    [t.pointedParts[n], n * t.parts[n]],
    [n * t.anyParts[n], product(t.pointedParts, t.anyParts, n)],
    [n * t.someParts[n], product(t.pointedParts, t.anyParts, n)],
    [n * t.severalParts[n], product(t.pointedParts, t.someParts, n)],
    [t.coreAttempts[n], product(t.steps, t.trees, n)],
    [n * t.trees[n], t.fromBlack[n] / 3 + t.fromLeaf[n]],
    [t.fromBlack[n], product(t.pointedRooted, t.threeUnderBlack, n)],
    [t.fromLeaf[n], product(t.pointedNetworks, t.subtrees, n)],
    [t.pointedRooted[n], n * t.rooted[n]],
    [t.pointedNetworks[n], n * t.networks[n]],
    [t.subtrees[n], t.blackSubtrees[n] + t.whiteSubtrees[n]],
    [t.blackSubtrees[n], product(t.rooted, t.twoUnderBlack, n)],
    [t.whiteSubtrees[n], product(t.underWhite, t.underWhite, n)],
    [t.underBlack[n], t.networks[n] + t.whiteSubtrees[n]],
    [t.underWhite[n], t.networks[n] + t.blackSubtrees[n]],
    [t.twoUnderBlack[n], product(t.underBlack, t.underBlack, n)],
    [t.threeUnderBlack[n], product(t.underBlack, t.twoUnderBlack, n)],
  ]);
}

export function cubicGap(t, n: number) {
  const scale = t.treeNodes[1];
  return worstOf([
    [n * t.graphs[n], product(t.pointedComponents, t.graphs, n)],
    [t.loops[n], scale * t.lobes[n - 1]],
    [t.bridges[n], scale * t.lobePairs[n - 1]],
    [t.chains[n], product(t.links, t.networks, n)],
    [t.parallels[n], (scale * t.slotPairs[n - 1]) / 2],
    [2 * n * t.cores[n], scale * (t.withTwoTrees[n - 1] + t.withThreeTrees[n - 1])],
    [2 * t.lobes[n], t.bridges[n] + t.chains[n] + t.parallels[n] + t.cores[n]],
    [t.lobePairs[n], product(t.lobes, t.lobes, n)],
    [t.links[n], t.loops[n] + t.parallels[n] + t.cores[n]],
    [t.networks[n], t.links[n] + t.chains[n]],
    [t.slots[n], t.networks[n]],
    [t.slotPairs[n], product(t.slots, t.slots, n)],
    [t.slotTriples[n], product(t.slots, t.slotPairs, n)],
    [t.trees[n], product(t.treeNodes, t.treeQuadruples, n)],
    [t.treeNodes[n], scale * t.slotTriples[n - 1]],
    [t.treePairs[n], product(t.trees, t.trees, n)],
    [t.treeTriples[n], product(t.trees, t.treePairs, n)],
    [t.treeQuadruples[n], product(t.treePairs, t.treePairs, n)],
    [t.slotsBesideTwo[n], (1 + n / 2) * t.slotPairs[n]],
    [t.slotsBesideThree[n], (n / 2) * t.slotPairs[n]],
    [t.twoTrees[n], t.treePairs[n]],
    [t.threeTrees[n], t.treeTriples[n]],
    [t.withTwoTrees[n], product(t.slotsBesideTwo, t.twoTrees, n)],
    [t.withThreeTrees[n], product(t.slotsBesideThree, t.threeTrees, n)],
  ]);
}

/** The same for every step of a grammar, at the size nearest below `near` that the step can have. */
export function grammarGap(writer, near: number) {
  const steps = writer.steps.all.filter(({ kind }) => [CHOOSE, SPLIT, SET, CYCLE].includes(kind));
  return worstOf(
    steps.map(({ id, kind, mostFirst }) => {
      const [whole, ...parts] = writer.tails[id];
      let size = near;
      while (whole.at(size) === 0 && size > near - 32) size--;
      let sum = 0;
      if (kind === CHOOSE) for (const term of parts) sum += term.at(size);
      else
        for (let part = 0; part <= size && part <= mostFirst; part++)
          sum += parts[0].at(part) * parts[1].at(size - part);
      return [(kind === SET || kind === CYCLE ? size : 1) * whole.at(size), sum];
    }),
  );
}
