import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import type { Random } from '../../random/random.js';

/** The first steps of a shuffle of all nodes, which stores only the nodes that it has moved. */
export function drawNodes(order: number, count: number, random: Random): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const other = place + random.below(order - place);
    const node = moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
    return node;
  });
}

/** Two nodes of one face of a 2-connected planar graph: of its outer face, if it has one. */
export function drawPairOnFace(shape: Shape, random: Random): number[] {
  const face = shape.outerFace ?? faceAt(shape, random.below(shape.ends.length));
  return drawNodes(face.length, 2, random).map((place) => face[place]);
}

function faceAt(shape: Shape, first: number): number[] {
  const rotation = shape.rotation ?? (embed(shape) as Rotation);
  const nodes = [shape.ends[first]];
  for (let dart = rotation[first ^ 1]; dart !== first; dart = rotation[dart ^ 1])
    nodes.push(shape.ends[dart]);
  return nodes;
}
