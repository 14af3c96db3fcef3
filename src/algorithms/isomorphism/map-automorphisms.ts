import { Int32s } from '../../runtime/typed-arrays.js';
import { greatestCommonDivisor } from '../../series/exact.js';
import type { EdgeList, Rotation } from '../edge-list.js';
import { degreesOf } from '../incidence.js';
import { inverseOf } from '../lists.js';

/**
 * The number of automorphisms of a connected map with at least one edge. With `reflections`, those
 * that reverse the rotation count too. The image of one dart settles all others, so this tries each
 * dart. A wrong one nearly always fails within a few steps; the worst case is quadratic.
 */
export function countMapAutomorphisms(graph: EdgeList, rotation: Rotation, reflections: boolean): number {
  const { ends } = graph;
  const degrees = degreesOf(graph);
  const images = new Int32s(ends.length).fill(-1);
  const reached = new Int32s(ends.length);
  let reachedCount = 0;

  const assign = (dart: number, image: number): boolean => {
    if (images[dart] >= 0) return images[dart] === image;
    images[dart] = image;
    reached[reachedCount++] = dart;
    return degrees[ends[dart]] === degrees[ends[image]];
  };

  const countOnto = (imageRotation: Rotation): number => {
    let count = 0;
    for (let start = 0; start < ends.length; start++) {
      let fits = assign(0, start);
      for (let at = 0; fits && at < reachedCount; at++) {
        const dart = reached[at];
        fits = assign(dart ^ 1, images[dart] ^ 1) && assign(rotation[dart], imageRotation[images[dart]]);
      }
      if (fits) count++;
      while (reachedCount > 0) images[reached[--reachedCount]] = -1;
    }
    return count;
  };

  return countOnto(rotation) + (reflections ? countOnto(inverseOf(rotation)) : 0);
}

/**
 * A bound on the automorphisms, reflections aside, of any connected map with these degrees. It needs
 * no embedding, and is nearly always 1 or 2. Such an automorphism fixes no dart, so their number
 * divides the number of darts at the nodes of each degree.
 */
export function boundMapAutomorphisms(graph: EdgeList): number {
  const degrees = degreesOf(graph);
  const dartsByDegree: number[] = [];
  for (let node = 0; node < graph.order; node++) {
    const degree = degrees[node];
    while (dartsByDegree.length <= degree) dartsByDegree.push(0);
    dartsByDegree[degree] += degree;
  }
  return dartsByDegree.reduce(greatestCommonDivisor, 0);
}
