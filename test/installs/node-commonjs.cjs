const { test } = require('node:test');

require('./checks.cjs')(
  test,
  require('fast-check'),
  require('fast-check-planar'),
  require('fast-check-planar/node'),
);
