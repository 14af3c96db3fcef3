import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import { matchers } from 'fast-check-planar/matchers';
import * as files from 'fast-check-planar/node';
import { expect, test } from 'vitest';
import declareChecks from './checks.cjs';
import declareMatcherCheck from './matchers.cjs';

const slowTest = (name, body) => test(name, body, 120_000);
declareChecks(slowTest, fc, planar, files);
declareMatcherCheck(slowTest, expect, planar, matchers);
