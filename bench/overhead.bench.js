// What the package adds to a test run: its speed in Jest's sandbox, and its start.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compare, describe, printTable } from './measure.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const node = (flags, env) =>
  execFileSync(process.execPath, flags, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' });

const families = ['planar', 'polyhedral', 'c-net', 'triangulation', 'cubic', 'outerplanar', 'cactus', 'tree'];
const requests = [
  ['planar', {}],
  ['planar', { edges: 'any' }],
  ...families.map((family) => [family, { nodes: 100 }]),
  ['multigraph', {}],
  ['map', { edges: 100 }],
];
const env = { ...process.env, REQUESTS: JSON.stringify(requests) };
const jestConfig = JSON.stringify({ testRegex: 'bench/jobs/sampling.cjs$', transform: {} });
const runners = [
  ['bench/jobs/sampling.cjs'],
  ['node_modules/jest/bin/jest.js', '-i', '--config', jestConfig],
];
// The best of several rounds in turn, since a busy machine only ever adds time.
const rounds = Array.from({ length: 5 }, () => runners.map((flags) => JSON.parse(node(flags, env))));
const [plain, inJest] = runners.map((_, runner) =>
  requests.map((_, request) => Math.min(...rounds.map((round) => round[runner][request]))),
);
printTable(
  'sampleEdges inside Jest, beside plain Node',
  requests.map((request, index) => ({
    graphs: describe(...request),
    'Jest, ms': inJest[index],
    'Node, ms': plain[index],
    ratio: inJest[index] / plain[index],
  })),
);

function startRow(arbitrary) {
  const script = (imports, values) => () =>
    node([
      '--input-type=module',
      '--eval',
      `import * as fc from 'fast-check'; import ${imports}; fc.assert(fc.property(${values}, () => true));`,
    ]);
  const { time, baseline, ratio } = compare(
    script("{ anyPlanarGraph, planarGraph } from 'fast-check-planar'", arbitrary),
    script("'graphology'", 'fc.integer()'),
    { duration: 0, calls: 3 },
  );
  return { arbitrary, 'process, ms': time, 'with integers, ms': baseline, ratio };
}

printTable(
  'A whole process: the imports and 100 runs',
  ['anyPlanarGraph()', 'planarGraph()', "planarGraph({ edges: 'any' })"].map(startRow),
);
