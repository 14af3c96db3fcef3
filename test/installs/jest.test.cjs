/* global expect, test */
const planar = require('fast-check-planar');
const { matchers } = require('fast-check-planar/matchers');

const slowTest = (name, body) => test(name, body, 120_000);
require('./checks.cjs')(slowTest, require('fast-check'), planar, require('fast-check-planar/node'));
require('./matchers.cjs')(slowTest, expect, planar, matchers);
