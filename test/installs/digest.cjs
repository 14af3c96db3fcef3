const { createHash } = require('node:crypto');

/** A short digest of the keys, order, directions and attributes of some graphs. */
module.exports = function digest(graphs) {
  const listings = graphs.map((graph) => [
    graph.type,
    graph.getAttributes(),
    graph.nodes(),
    graph.mapEdges((edge, _attributes, source, target) => [edge, source, target]),
  ]);
  return createHash('sha256').update(JSON.stringify(listings)).digest('hex').slice(0, 16);
};
