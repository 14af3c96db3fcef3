import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { borrowList, borrowSteps, drawSteps } from './tree-walk.js';

/**
 * A uniform rooted map with this many edges, in linear time, by the closure of Schaeffer (1997).
 *
 * Take a binary tree with one fork for each edge, and give each fork a bud in one of its three
 * corners. Walk round the tree, and match buds with leaves like brackets. Joining the two leaves
 * that are left gives a map with four arms at each fork: the medial map of the result. Each fork is
 * an edge, and its arms lead to the edges beside it:
 *
 *     4e+1   4e
 *         \ /          Arms 4e and 4e+1 belong to dart 2e, and the other two to dart 2e+1.
 *          e           An even arm always meets an odd one.
 *         / \
 *     4e+2   4e+3
 */
export function sampleRootedMap(edgeCount: number, random: Random): Shape {
  if (edgeCount === 0) return { order: 1, ends: new Int32s(0), rotation: new Int32s(0), root: 0 };
  const stepCount = 2 * edgeCount + 1;
  const steps = borrowSteps(stepCount);
  let position = drawSteps(steps, stepCount, edgeCount, 2, random);
  const rotation = new Int32s(2 * edgeCount);
  // Three lists in one array: arms still to visit (a bud is ~arm), open buds, and unmatched leaves.
  const lists = borrowList(5 * edgeCount + 4);
  const firstBud = 3 * edgeCount + 1;
  const firstLeaf = 4 * edgeCount + 1;
  let pending = 0;
  let buds = firstBud;
  let leaves = firstLeaf;

  // The tree hangs from a leaf. Whether that arm is even decides between a map and its dual.
  lists[pending++] = random.int32() & 1;
  for (let forks = 0; pending > 0;) {
    const arm = lists[--pending];
    if (arm < 0) {
      lists[buds++] = ~arm;
      continue;
    }
    if (position === stepCount) position = 0;
    if (steps[position++] === 1) {
      const entry = 4 * forks + (~arm & 1);
      if (forks++ === 0) lists[leaves++] = entry;
      else joinArms(rotation, arm, entry);
      const bud = 1 + random.below(3);
      for (let turn = 3; turn > 0; turn--) {
        const next = (entry & ~3) | ((entry + turn) & 3);
        lists[pending++] = turn === bud ? ~next : next;
      }
    } else if (buds > firstBud) {
      joinArms(rotation, lists[--buds], arm);
    } else {
      lists[leaves++] = arm;
    }
  }
  for (let leaf = firstLeaf; buds > firstBud; leaf++) joinArms(rotation, lists[--buds], lists[leaf]);
  const [first, second] = [lists[leaves - 2], lists[leaves - 1]];
  joinArms(rotation, first, second);
  return rootedMapOf(rotation, (first & 1 ? second : first) >> 1);
}

function joinArms(rotation: Rotation, first: number, second: number): void {
  if (first & 1) rotation[second >> 1] = (first >> 1) ^ 1;
  else rotation[first >> 1] = (second >> 1) ^ 1;
}

/** The map whose nodes are the cycles of `rotation`. */
export function rootedMapOf(rotation: Rotation, rootDart: number): Shape {
  const ends = new Int32s(rotation.length).fill(-1);
  let order = 0;
  for (let first = 0; first < ends.length; first++) {
    if (ends[first] >= 0) continue;
    for (let dart = first; ends[dart] < 0; dart = rotation[dart]) ends[dart] = order;
    order++;
  }
  return { order, ends, rotation, root: ends[rootDart], rootDart };
}
