import { embeddingOf, facesOf } from 'fast-check-planar';

/** Walks round each face of an embedding, and returns how many edges each walk took. */
function faceLengths(embedding, fault) {
  const nameOf = (from, to) => (fault === 'no separator' ? `${from}${to}` : `${from},${to}`);
  const walked = new Set();
  const lengths = [];
  for (const [start, neighbors] of embedding) {
    for (const second of neighbors) {
      let [from, to, length] = [start, second, 0];
      while (!walked.has(nameOf(from, to))) {
        walked.add(nameOf(from, to));
        length++;
        const around = embedding.get(to);
        [from, to] = [to, around[(around.indexOf(from) + 1) % around.length]];
        if (fault === 'stops at the node' && from === start) break;
      }
      if (length > 0) lengths.push(length);
    }
  }
  return lengths;
}

/** The number of faces and their total length are the same in every embedding. */
function holds(graph, fault) {
  const lengths = faceLengths(embeddingOf(graph), fault);
  const faces = facesOf(graph).filter((face) => face.length > 1);
  return (
    lengths.length === faces.length && lengths.reduce((sum, length) => sum + length, 0) === 2 * graph.size
  );
}

export default [
  { name: 'faces: a walk ends at its first node', fault: 'stops at the node', holds },
  { name: 'faces: 1 to 11 and 11 to 1 share a key', fault: 'no separator', holds },
];
