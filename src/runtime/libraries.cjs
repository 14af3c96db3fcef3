// These libraries load on first use, so that importing the package does not pay for them.
// Only `require` can do that synchronously, so this file is CommonJS, and the build copies it as it is.
exports.loadXmlParser = () => require('@rgrove/parse-xml');
exports.loadDotParser = () => require('dotparser');
exports.loadMetrics = () => require('graphology-metrics/graph/index.js');
