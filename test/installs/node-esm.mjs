import * as fc from 'fast-check';
import * as planar from 'fast-check-planar';
import * as files from 'fast-check-planar/node';
import { test } from 'node:test';
import declareChecks from './checks.cjs';

declareChecks(test, fc, planar, files);
