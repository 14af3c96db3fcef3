import { complementOf } from '../../algorithms/lists.js';
import { type Drawing, followsRotation, isInside, isPlane } from '../../algorithms/plane-drawing.js';
import { drawPositions } from '../../samplers/dress/positions.js';
import type { Rule } from '../../shrink/space.js';
import type { Specimen } from '../../shrink/specimen.js';

/** A candidate with more pairs of edges to compare is drawn anew, which takes linear time. */
const MOST_PAIRS = 2e6;
/** An example is judged once, and has no parent to compare with. */
const MOST_PAIRS_IN_EXAMPLE = 1e9;

function drawingIn({ shape: { order, ends }, positions = [] }: Specimen): Drawing {
  return { order, ends, positions };
}

/** In a 3-connected graph, all nodes off a face lie on one side of it. */
function enclosesRest({ order, positions }: Drawing, face: readonly number[]): boolean {
  const [other] = complementOf(face, order);
  return isInside(
    positions[other],
    face.map((node) => positions[node]),
  );
}

/** With `positions`, no edges cross, and the drawing shows the shape's embedding and outer face. */
export const drawingRule: Rule = {
  holds(specimen, parent) {
    const { rotation, outerFace } = specimen.shape;
    const drawing = drawingIn(specimen);
    return (
      isPlane(drawing, parent && drawingIn(parent), parent ? MOST_PAIRS : MOST_PAIRS_IN_EXAMPLE) &&
      (!rotation || followsRotation(drawing, rotation)) &&
      (!outerFace || enclosesRest(drawing, outerFace))
    );
  },
  mend: (specimen, random) => ({ ...specimen, positions: drawPositions(specimen.shape, random) }),
};
