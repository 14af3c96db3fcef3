// Traces the faces of an embedding, cuts each into triangles where it can, and counts what it made.
export function solve({ n, rings }) {
  const order = rings.map((ring) => [...ring]);
  const after = (v, w) => order[w][(order[w].indexOf(v) + 1) % order[w].length];
  function trace() {
    const seen = new Set();
    const faces = [];
    for (let start = 0; start < n; start++) {
      if (order[start].length === 0) faces.push([start]);
      for (const first of order[start]) {
        if (seen.has(start * n + first)) continue;
        const face = [];
        let v = start;
        let w = first;
        do {
          seen.add(v * n + w);
          face.push(v);
          const next = after(v, w);
          v = w;
          w = next;
        } while (v !== start || w !== first);
        faces.push(face);
      }
    }
    return faces;
  }

  const faces = trace();
  for (const whole of faces) {
    const face = [...whole];
    let misses = 0;
    for (let at = 0; face.length > 3 && misses < face.length; at %= face.length) {
      const a = face[at];
      const b = face[(at + 1) % face.length];
      const c = face[(at + 2) % face.length];
      if (a === c || order[a].includes(c)) {
        misses++;
        at++;
        continue;
      }
      order[a].splice(order[a].indexOf(b), 0, c);
      order[c].splice(order[c].indexOf(b) + 1, 0, a);
      face.splice((at + 1) % face.length, 1);
      misses = 0;
    }
  }
  return { faces, triangles: trace(), order };
}

export function summary(_, { faces, triangles, order }) {
  const lengthsOf = (list) => list.map((face) => face.length).sort((a, b) => a - b);
  const isSimple = order.every((ring, v) => !ring.includes(v) && new Set(ring).size === ring.length);
  return `${lengthsOf(faces)} ${lengthsOf(triangles)} ${isSimple}`;
}
